//! Opens a page in headless Chromium.

use std::env;
use std::ffi::OsString;
use std::fs;
use std::process::{Command, Output};

use serde_json::Value;
use tempfile::TempDir;

const NAMES: [&str; 4] = ["chromium", "chromium-browser", "google-chrome", "chrome"];
/// Runs before the page's own script.
const LISTENER: &str = "<head><script>const errors = [];\
    addEventListener('error', (event) => errors.push(event.message));\
    addEventListener('securitypolicyviolation', (event) => errors.push(event.blockedURI));\
    alert = () => errors.push('alert');</script>";

/// What `probe.js` reports of `page`.
pub fn probe(page: &str) -> Value {
    let folder = TempDir::new().unwrap();
    let path = folder.path().join("page.html");
    let probe = include_str!("probe.js");
    let page = page.replacen("<head>", LISTENER, 1);
    fs::write(&path, format!("{page}<script>{probe}</script>")).unwrap();

    let open = |program: OsString| -> Option<Output> {
        Command::new(program)
            // The sandbox cannot start as root, as in most containers.
            .args([
                "--headless",
                "--no-sandbox",
                "--disable-gpu",
                "--disable-background-networking",
            ])
            .args(["--window-size=1280,720", "--dump-dom"])
            .arg(format!("--user-data-dir={}", folder.path().join("profile").display()))
            .arg(&path)
            .output()
            .ok()
    };
    let output = match env::var_os("FUNNEL_CHROMIUM") {
        Some(program) => open(program),
        None => NAMES.into_iter().find_map(|name| open(name.into())),
    };
    let output =
        output.expect("Chromium was not found: put it on PATH or name it in FUNNEL_CHROMIUM");
    let dom = String::from_utf8_lossy(&output.stdout);
    let findings =
        dom.split_once("<pre id=\"findings\">").and_then(|(_, rest)| rest.split_once("</pre>"));
    let Some((json, _)) = findings else {
        panic!("the probe did not finish: {}", String::from_utf8_lossy(&output.stderr));
    };
    serde_json::from_str(json).unwrap()
}
