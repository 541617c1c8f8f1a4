//! Opens a page in headless Chromium.

use std::ffi::OsString;
use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};
use std::sync::mpsc;
use std::time::Duration;
use std::{env, fs, thread};

use serde_json::Value;
use tempfile::TempDir;

const NAMES: [&str; 4] = ["chromium", "chromium-browser", "google-chrome", "chrome"];
/// A browser that has said nothing by then hangs.
const PATIENCE: Duration = Duration::from_secs(240);
/// Runs before the page's own script.
const LISTENER: &str = "<head><script>const errors = [];\
    addEventListener('error', (event) => errors.push(event.message));\
    addEventListener('securitypolicyviolation', (event) => errors.push(event.blockedURI));\
    alert = () => errors.push('alert');</script>";

/// What `probe.js` reports of `page`, opened at the `address` after its `#`.
pub fn probe(page: &str, address: &str) -> Value {
    let folder = TempDir::new().unwrap();
    let path = folder.path().join("page.html");
    let probe = include_str!("probe.js");
    let page = page.replacen("<head>", LISTENER, 1);
    fs::write(&path, format!("{page}<script>{probe}</script>")).unwrap();

    let open = |program: OsString| {
        Command::new(program)
            // The sandbox cannot start as root, as in most containers.
            .args([
                "--headless",
                "--no-sandbox",
                "--disable-gpu",
                "--disable-background-networking",
            ])
            .args([
                "--disable-component-update",
                "--window-size=1280,720",
                "--enable-logging=stderr",
            ])
            .arg(format!("--user-data-dir={}", folder.path().join("profile").display()))
            .arg(format!("file://{}#{address}", path.display()))
            .stderr(Stdio::piped())
            .spawn()
            .ok()
    };
    let browser = match env::var_os("FUNNEL_CHROMIUM") {
        Some(program) => open(program),
        None => NAMES.into_iter().find_map(|name| open(name.into())),
    };
    let mut browser =
        browser.expect("Chromium was not found: put it on PATH or name it in FUNNEL_CHROMIUM");
    let (log, (sender, found)) = (BufReader::new(browser.stderr.take().unwrap()), mpsc::channel());
    thread::spawn(move || {
        let json = |line: String| Some(line.split("<seen>").nth(1)?.to_owned());
        log.lines().map_while(Result::ok).find_map(json).map(|json| sender.send(json))
    });
    let json = found.recv_timeout(PATIENCE);
    browser.kill().and_then(|()| browser.wait()).unwrap();
    serde_json::from_str(&json.expect("the probe did not finish")).unwrap()
}
