//! Rewrites the files that are generated from the code.

use std::path::Path;

fn main() -> std::io::Result<()> {
    for (path, contents) in target_funnel::fmi2::generated_files()
        .into_iter()
        .chain([target_funnel::capi::header(), target_funnel::cli::reference()])
    {
        std::fs::write(Path::new(env!("CARGO_MANIFEST_DIR")).join(path), contents)?;
        println!("wrote {path}");
    }
    Ok(())
}
