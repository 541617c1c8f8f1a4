//! Files as people save them.

use std::fs::{self, File};

use target_funnel::formats::table::{Request, Sheet};
use target_funnel::formats::{self, Error, Kind, Table, nearest, read_text, write_atomic};

use super::{assert_near, assert_refused, folder, gzip, names, with_file};

const CLEAN: &str = "time,speed\n0,1.5\n1000.25,-2\n";

fn read(content: impl AsRef<[u8]>) -> formats::Result<Table> {
    let names = names(&[]);
    let request = Request { optional: &["yaw"], ..Request::new(&[&["time", "speed"]], &names) };
    with_file(content, |path| Table::read(Sheet::open(&path)?, request))
}

#[track_caller]
fn assert_clean(content: impl AsRef<[u8]>) {
    let table = read(content).unwrap();
    assert_eq!(table.column("time"), [0.0, 1000.25]);
    assert_eq!(table.column("speed"), [1.5, -2.0]);
    assert!(table.get("yaw").is_none());
}

#[test]
fn encodings_and_line_ends_do_not_matter() {
    for text in [CLEAN.to_owned(), format!("\u{feff}{CLEAN}")] {
        for end in ["\n", "\r\n", "\r"] {
            let text = text.replace('\n', end);
            assert_clean(&text);
            assert_clean(gzip(&text));
            assert_clean(text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>());
            assert_clean(text.encode_utf16().flat_map(u16::to_be_bytes).collect::<Vec<_>>());
        }
    }
    assert_clean([b"Stra\xdfe\n", CLEAN.as_bytes()].concat());
}

#[test]
fn layouts_do_not_matter() {
    for text in [
        "time;speed\n0;1,5\n1000,25;-2\n",
        "sep=;\ntime;speed\n0;1,5\n1.000,25;−2\n",
        "time\tspeed\n0\t1.5\n1000.25\t-2",
        "  time   speed\n     0     1.5\n1000.25  -2\n",
        "\"time\",\"speed\"\n\"0\",\"1,5\"\n\"1000,25\",\"-2\"\n",
        " Time , SPEED \n 0 , +1.5 \n1.00025E3,-2\n",
        "Speed over time, run 3\n\ntime,speed\n\n0,1.5\n,\n# a remark\n1000.25,-2\n\n",
        "note,speed,,time\n\"a,\nb\",1.5,,0\n#2,-2,x,1000.25,\n",
        "time,speed\n-,-\n0,1.5\n1000.25,-2\n",
        "# time,speed\n0,1.5\n1000.25,-2\n",
        "time [s],speed (m/s)\n0,1.5\ntime [s],speed (m/s)\n1000.25,-2\n",
        "# time speed\n0 1.5\n1000.25 -2\n",
        "# time,speed\n0 1.5\n1000.25 -2\n",
        "% columns: time, speed\n% more\n0,1.5\n% a remark\n1000.25,-2\n",
        "#\ttime\tspeed\n1\t0\t1.5\n2\t1000.25\t-2\n",
        "time [s] speed [m/s]\n0 1.5\n1000.25 -2\n",
        "time,speed\n1970-01-01T01:00:00+01:00,1.5\n1970-01-01 00:16:40.25,-2\n",
        "time,speed\ns,m/s\n0,1.5\n1000.25,-2\n",
    ] {
        assert_clean(text);
    }
}

#[test]
fn named_units_are_converted() {
    for header in ["time [ms],speed [km/h],yaw (°)", "time,speed,yaw\nms,km/h,deg"] {
        let table = read(format!("{header}\n500,72,180\n")).unwrap();
        assert_near(table.column("time")[0], 0.5, 1e-12);
        assert_near(table.column("speed")[0], 20.0, 1e-12);
        assert_near(table.column("yaw")[0], std::f64::consts::PI, 1e-12);
    }
}

#[test]
fn faults_name_their_line_and_cause() {
    for (text, line, cause) in [
        ("title\ntime,sped\n0,1\n", 2, "road.columns.speed=sped [m/s]"),
        ("0,1\n1,2\n", 1, "expected a header row with `time,speed`"),
        ("time,speed\n", 1, "no rows"),
        ("time,speed,Speed\n0,1,2\n", 1, "two columns"),
        ("time,speed [deg]\n0,1\n", 1, "not a unit of `speed`"),
        ("time,speed\r\n\r\n0,1\r\n\r\n1,fast\r\n", 5, "`fast` is not a number"),
        ("time,speed\n0,NaN\n", 2, "not a finite number"),
        ("time,speed\n0,1\n#N/A,2\n", 3, "not a number"),
        ("time,speed\n0,1\n1\n", 3, "empty"),
        ("time,speed\n0,5,1,5\n", 2, "decimal commas"),
        ("time;speed\n0;1,5\n1.000;2\n", 3, "ambiguous, since line 2"),
        ("time;speed\n0;1\n1.000;2\n", 3, "may be a decimal mark"),
        ("time,speed\n0,1\n\"1,000\",2\n", 3, "may be a decimal mark"),
        ("time,speed,note\n0,1,\"a\n1,2,b\n", 2, "not closed"),
        ("time;speed\n0;1.2.3\n", 2, "not a number"),
    ] {
        assert_refused(read(text), Some(line), cause);
    }
    assert_refused(read(""), None, "is empty");
    assert_refused(read(b"PK\x03\x04"), None, "workbook");
}

#[test]
fn a_scenario_in_an_unknown_code_page_is_refused() {
    let text = with_file(b"a = 1\nname = \"Stra\xdfe\"", |path| read_text(path, Kind::Scenario));
    assert_refused(text, Some(2), "UTF-8");
}

#[test]
fn a_file_past_its_limit_is_refused_unread() {
    with_file("", |path| {
        File::create(&path).unwrap().set_len(Kind::Scenario.limit() + 1).unwrap();
        assert_refused(read_text(&path, Kind::Scenario), None, "larger than 4 MB");
    });
}

#[test]
fn a_packed_file_has_the_same_limit_once_unpacked() {
    let read = |size: u64| {
        with_file(gzip(" ".repeat(size as usize)), |path| read_text(path, Kind::Scenario))
    };
    assert_eq!(read(Kind::Scenario.limit()).unwrap().len(), 4_000_000);
    assert_refused(read(Kind::Scenario.limit() + 1), None, "unpacked, it is larger than 4 MB");
    let packed = gzip(CLEAN);
    assert_refused(self::read(&packed[..packed.len() - 12]), None, "cannot be read");
}

#[test]
fn lines_are_counted_far_below_the_header() {
    let rows = "1,2\r\n\r\n".repeat(30_000);
    assert_refused(read(format!("time,speed\r\n{rows}1,x")), Some(60_002), "not a number");
}

#[test]
fn messages_cannot_steer_a_terminal() {
    let shown = Error::at("a\x1b[2J.csv", 3, "b\nc").to_string();
    assert_eq!(shown, "a\\u{1b}[2J.csv:3: b\\nc");
}

#[test]
fn the_nearest_name_is_suggested_only_when_near() {
    let names = ["weight.u", "weight.d", "funnel.rho"];
    assert_eq!(nearest("wieght.u", names), Some("weight.u"));
    assert_eq!(nearest("RHO", names), Some("funnel.rho"));
    assert_eq!(nearest("colour", names), None);
}

#[test]
fn a_write_replaces_the_file_and_leaves_no_draft() {
    let folder = folder(&[("out.csv", b"old")]);
    let path = folder.path().join("out.csv");
    write_atomic(&path, "new").unwrap();
    assert_refused(write_atomic(path.join("below"), "x"), None, "cannot be written");
    assert_eq!(fs::read_to_string(&path).unwrap(), "new");
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
}
