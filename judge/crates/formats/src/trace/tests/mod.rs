mod questions;
mod records;

use std::io::Write;

use engine::Rng;
use flate2::write::GzEncoder;

use super::*;

/// The requests of every small file below.
const ABACA: [u32; 5] = [0, 1, 0, 2, 0];

/// The squares of 0 to 39, modulo 23, a line each, as `zstd -19` wrote them.
const SQUARES_ZSTD: [u8; 51] = [
    0x28, 0xb5, 0x2f, 0xfd, 0x04, 0x68, 0x35, 0x01, 0x00, 0x62, 0x43, 0x07, 0x09, 0xc0, 0x5d, 0x03,
    0xa4, 0x49, 0xf2, 0xd7, 0x16, 0x18, 0x23, 0xbd, 0x15, 0xe5, 0xc4, 0x69, 0x51, 0xa2, 0xad, 0xd5,
    0x4a, 0xb4, 0x38, 0x27, 0xca, 0x8a, 0x97, 0x46, 0x08, 0x01, 0x00, 0x36, 0x97, 0x0a, 0x0a, 0x85,
    0xd1, 0x71, 0x46,
];

fn squares() -> String {
    (0..40).map(|n| format!("{}\n", n * n % 23)).collect()
}

fn attempt(file: impl AsRef<[u8]>, options: &Options) -> Result<(Trace, Description), ReadError> {
    read(&mut file.as_ref(), options, &mut |_| ())
}

#[track_caller]
fn requests_with(file: impl AsRef<[u8]>, options: &Options) -> Vec<u32> {
    match attempt(&file, options) {
        Ok((trace, _)) => trace.requests().to_vec(),
        Err(error) => panic!("{:?}: {error}", String::from_utf8_lossy(file.as_ref())),
    }
}

#[track_caller]
fn requests(file: impl AsRef<[u8]>) -> Vec<u32> {
    requests_with(file, &Options::default())
}

#[track_caller]
fn assert_refused(file: impl AsRef<[u8]>, options: &Options, start: &str, cause: &str) {
    let error = attempt(file, options).unwrap_err().to_string();
    assert!(error.starts_with(start) && error.contains(cause), "{error}");
}

#[track_caller]
fn assert_reads(file: &str, options: &Options, wanted: &[u32]) {
    assert_eq!(requests_with(file, options), wanted, "{file:?} {options:?}");
}

fn column(typed: &str) -> Options {
    Options {
        column: Some(Column::parse(typed)),
        ..Options::default()
    }
}

fn named(file_name: &str) -> Options {
    Options {
        named: Format::of_file_name(file_name),
        ..Options::default()
    }
}

fn gzip(bytes: impl AsRef<[u8]>) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(bytes.as_ref()).unwrap();
    encoder.finish().unwrap()
}

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[test]
fn a_key_on_each_line_reads_the_same_however_it_is_saved() {
    for file in [
        "7\n8\n7\n9\n7\n",
        "\u{feff}7\r\n8\r\n7\r\n9\r\n7",
        "7\r8\r7\r9\r7\r",
        "\n\n 7\n8 \n\n\t7\n*\n9\n7\u{a0}\n\n\u{1a}",
        "key\n7\n8\n7\n9\n7\n",
        "Blocks read on Monday, by host\n\nSchlüssel\n7\n8\n7\n9\n7\n",
        "# made by a script\n7\n8\n#warm\n7\n9\n7\n",
        "\"key\"\n\"7\"\n8\n7\n9\n\"7\"\n",
        "7;\n8;\n7;\n9;\n7;\n",
        "Title,,\nkey,,\n,,\n7,,\n8,,\n7,,\n9,,\n7,,\n",
        "7\n007\n7\n7.0\n7\n",
        "a\nb\na\nc\na\n",
        "```\na\nb\na\nc\na\n```\n",
        "Trace\n\nObject ID\na\nb\na\nc\na\n",
        "key\nvalue\nkey\nname\nkey\n",
        "a\n1\na\n2\na\n",
        "#fff\n#000\n#fff\n#f00\n#fff\n",
        "GET /a\nGET /b\nGET /a\nGET /c\nGET /a\n",
        "New York\nSan Luis Obispo\nNew York\nLe Mans\nNew York\n",
        "/a\n/b?x=1,2\n/a\n/b?x=1,3\n/a\n",
        "user|1\nuser|2\nuser|1\nuser|3\nuser|1\n",
        "a\n\"b\na\nc\na\n",
        "1\n18446744073709551616\n1\n18446744073709551617\n1\n",
    ] {
        assert_eq!(requests(file), ABACA, "{file:?}");
    }
    assert_eq!(requests(b"\xe9\n\xe8\n\xe9\n\xe0\n\xe9\n"), ABACA);
}

#[test]
fn a_title_is_told_from_text_keys_by_what_they_all_share() {
    for (title, key) in [
        ("Monday's trace", "apple"),
        ("Seite", "/x"),
        ("Cache requests\nSeite", "/x"),
        ("Ding", "user:1"),
    ] {
        let keys = format!("{key}\n").repeat(10);
        assert_eq!(requests(format!("{title}\n{keys}")), [0; 10], "{title}");
    }
}

#[test]
fn a_table_reads_the_same_however_it_is_saved() {
    let clean = "time,key,size\n1,a,10\n2,b,20\n3,a,10\n4,c,30\n5,a,10\n";
    for file in [
        clean.to_owned(),
        clean.replace(',', ";").replace("0\n", ",5\n"),
        clean.replace(',', "\t"),
        clean.replace(',', " | "),
        clean.replace(',', "   "),
        clean.replace(',', ", "),
        clean.replace('\n', ",\r\n,,,\r\n"),
        clean.replace(",b,", ",\"b,\n\n\"\"x\"\"\","),
        clean.replace("1,a,10", "1,\"a\",n/a"),
        clean.replace("key", "Key").replace("3,a,10", "3,a"),
        clean.replace("3,a", "time,key,size\n# second half\n3,a"),
        format!("\u{feff}{clean}Total,,80\n"),
        format!("# {clean}"),
        format!("```csv\n{clean}```\n"),
        clean.replace("size\n", "size\nms,-,bytes\n"),
        clean.replace("size\n", "size\n,,-\n"),
        format!("Cache log\n\n{clean}"),
        format!("Cache log,,\nExported,2024,\n,,\n{clean}"),
        format!("sep=;\n{}", clean.replace(',', ";")),
    ] {
        for options in [Options::default(), column("key"), column("2")] {
            assert_reads(&file, &options, &ABACA);
        }
    }
}

#[test]
fn what_a_database_or_a_server_prints_reads_as_a_table() {
    let rows = |form: &str| {
        let keys = [7, 8, 7, 9, 7].repeat(2);
        let row = |key: &u32| form.replace('K', &key.to_string()) + "\n";
        keys.iter().map(row).collect::<String>()
    };
    let rule = "+---+-----+\n";
    let log = rows("::1 - - [2/May/2024:10:00:00 +0000] \"GET /K HTTP/1.1\" 200 \"A (B, like C)\"");
    let check = |file: String, wanted| assert_reads(&file, &column(wanted), &ABACA.repeat(2));
    let (psql, mysql, web) = (rows(" 1 | K"), rows("| 1 | K |"), rows("10:00 /K 200"));
    check(format!(" t | key\n---+----\n{psql}(10 rows)\n\n"), "key");
    check(format!(" key\n-----\n{}(10 rows)\n", rows(" K")), "key");
    let boxed = format!("{rule}| t | key |\n{rule}{mysql}{rule}10 rows in set\n");
    check(boxed, "key");
    check(format!("Keys\n====\n{}", rows("kK")), "1");
    let export = format!("key,t\n{}\nExported on Monday\n", rows("kK,1"));
    check(export, "key");
    let directives = format!("#Version: 1.0\n#Fields: time uri status\n{web}#Date: May\n");
    check(directives, "uri");
    check(log, "7");
    let windows = b"t;Schl\xfcssel\n1;a\n2;a\n";
    assert_eq!(requests_with(windows, &column("Schlüssel")), [0, 0]);
}

#[test]
fn words_are_a_footer_only_at_the_end() {
    let (_, description) = attempt("t,key\n1,a\n2,a\nThe end\n", &Options::default()).unwrap();
    let note = "Skipped as a footer: line 4, `The end`.";
    assert_eq!(description.notes[1], note);
    let amid = "t,key\n1,a\nHalf way\n2,a\n3,a\n";
    assert_refused(amid, &column("key"), "line 3", "ends before column 2");
    assert_eq!(requests_with(amid, &column("t")), [0, 1, 2, 3]);
}

#[test]
fn the_first_row_of_a_table_without_a_header_is_a_request() {
    for file in [
        "1,a\n2,b\n3,a\n4,c\n5,a\n",
        "get,a\nget,b\nget,a\nset,c\nget,a\n",
        "-,7\n2,8\n3,7\n4,9\n5,7\n",
        "1 7 0 0\n2 8 0 0\n3 7 0 0\n4 9 0 0\n5 7 0 0\n",
    ] {
        assert_eq!(requests_with(file, &column("2")), ABACA, "{file:?}");
    }
}

#[test]
fn an_unusual_key_just_below_a_header_is_a_request() {
    let expected = [[0].as_slice(), &[1; 10]].concat();
    for (top, row) in [
        ("url\nhome\n", "/a\n"),
        ("method,url\nGET,home\n", "GET,/a\n"),
    ] {
        let file = top.to_owned() + &row.repeat(10);
        assert_eq!(requests(file), expected, "{top:?}");
    }
}

#[test]
fn a_header_that_cannot_be_told_from_a_request_is_pointed_out() {
    let notes = |file| attempt(file, &column("1")).unwrap().1.notes;
    assert_eq!(
        notes("who,what\nann,pear\nann,plum\n"),
        ["Read as a request: line 1, `who,what`. If it is a header, add `--skip-lines 1`."]
    );
    assert!(notes("ann,fig\nbob,pear\nann,plum\n").is_empty());
}

#[test]
fn a_column_is_guessed_only_when_one_is_likely() {
    let guess = Options::default();
    assert_eq!(requests("id,obj_id\n1,5\n2,5\n"), [0, 0]);
    assert_eq!(requests("time,id\n1,5\n2,5\n"), [0, 0]);
    let numbered = "id,user\n1,5\n2,5\n";
    assert_refused(numbered, &guess, "line 2", "2  `user`: `5`, `5`");
    assert_refused("url,page\n1,5\n2,5\n", &guess, "line 2", "--column");
    assert_refused("1 5 100\n2 5 100\n", &guess, "line 1", "3 columns");
    assert_refused("t,key\n1,5\n", &column("3"), "line 2", "no column 3");
    assert_refused("t,key\n1,5\n", &column("0"), "line 2", "no column 0");
    assert_refused("t,key\n1,5\n", &column("kye"), "line 2", "2  `key`");
}

#[test]
fn a_broken_row_is_refused_with_its_line() {
    let table = |row| format!("t,key\r\n1,a\r\n\r\n2,b\r\n{row}\r\n4,a\r\n");
    assert_refused(table("3,a,b"), &column("key"), "line 5", "3 cells");
    assert_refused(table("3"), &column("key"), "line 5", "ends before column 2");
    assert_refused(table("3,\"a"), &column("key"), "line 5", "never closed");
}

#[test]
fn the_user_overrules_every_guess() {
    let skipping = |lines| Options {
        skip_lines: Some(lines),
        ..Options::default()
    };
    assert_eq!(requests_with("key\n1\n1\n", &skipping(0)), [0, 1, 1]);
    assert_eq!(requests_with("2024\n1\n1\n", &skipping(1)), [0, 0]);
    let whole_lines = Options {
        format: Some(Format::Lines),
        ..Options::default()
    };
    assert_eq!(requests_with("a,1\na,2\na,1\n", &whole_lines), [0, 1, 0]);
}

#[test]
fn a_lis_line_stands_for_consecutive_blocks() {
    for file in [
        "10 3 0 0\n11 1 7 1\n5 0 0 2\n12 2 0 3\n",
        "Disk trace\nstart count ignore request\n10  3 0 0\r\n\r\n# note\n11 1 7 1\n12 2 0 3",
    ] {
        assert_reads(file, &named("disk.lis"), &[0, 1, 2, 1, 2, 3]);
    }
}

#[test]
fn absurd_or_broken_lis_lines_are_refused() {
    let lis = named("disk.lis");
    let file = |line| format!("1 1 0 0\n{line}\n1 1 0 0\n");
    assert_refused(file("1 1000000000000 0 0"), &lis, "line 2", "limit");
    assert_refused(file("18446744073709551615 2 0 0"), &lis, "line 2", "2^64");
    assert_refused(file("1 -2 0 0"), &lis, "line 2", "`-2`");
    assert_refused(file("1 2"), &lis, "line 2", "not a .lis line");
    assert_refused("0 100000000 0 0\n".repeat(11), &lis, "line 11", "limit");
    let spread = [1, 2, 3].map(|n| format!("{n}00000000 100000000 0 0\n"));
    assert_refused(spread.concat(), &lis, "line 3", "distinct keys");
}

#[test]
fn reading_stops_at_the_wanted_number_of_requests() {
    let first_three = Options {
        requests: Some(3),
        ..Options::default()
    };
    assert_eq!(requests_with("5 2 0 0\n5 2 0 1\n", &first_three), [0, 1, 0]);
    let (trace, _) = read(&mut Endless, &first_three, &mut |_| ()).unwrap();
    assert_eq!(trace.requests(), [0, 0, 0]);
}

struct Endless;

impl Read for Endless {
    fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
        b"1\n".as_slice().read(buffer)
    }
}

#[test]
fn compression_and_encoding_change_nothing() {
    let text = squares();
    let skippable_frame = [0x50, 0x2a, 0x4d, 0x18, 2, 0, 0, 0, 9, 9];
    for file in [
        [gzip(&text), gzip(&text)].concat(),
        [&skippable_frame[..], &SQUARES_ZSTD, &SQUARES_ZSTD].concat(),
        gzip(SQUARES_ZSTD.repeat(2)),
        utf16(&format!("\u{feff}{text}{text}"), u16::to_le_bytes),
        gzip(utf16(&text.repeat(2), u16::to_be_bytes)),
    ] {
        assert_eq!(requests(file), requests(text.repeat(2)));
    }
}

#[test]
fn a_damaged_archive_is_never_read_as_another_trace() {
    for whole in [gzip(squares()), SQUARES_ZSTD.to_vec()] {
        for at in 4..whole.len() {
            assert_refused(&whole[..at], &Options::default(), "its", "cut short");
            let mut damaged = whole.clone();
            damaged[at] ^= 1;
            if let Ok((trace, _)) = attempt(damaged, &Options::default()) {
                assert_eq!(trace.requests(), requests(squares()), "byte {at}");
            }
        }
    }
}

#[test]
fn lines_and_characters_survive_the_edges_of_buffers() {
    let text = "🦀é\r\n".repeat(150_000);
    for file in [
        text.clone().into_bytes(),
        utf16(&format!("\u{feff}{text}"), u16::to_le_bytes),
    ] {
        let (trace, _) = attempt(file, &Options::default()).unwrap();
        assert_eq!((trace.requests().len(), trace.distinct()), (150_000, 1));
    }
}

#[test]
fn what_is_no_trace_is_named() {
    let guess = Options::default();
    assert_refused("", &guess, "it holds no requests", "");
    assert_refused("time,key\n", &guess, "it holds no requests", "`time,key`");
    assert_refused("time,key,size\n", &guess, "it holds no requests", "");
    assert_refused("t,key,c\n1,\0,3\n", &guess, "line 2", "binary");
    assert_refused(b"PK\x03\x04", &guess, "it is a zip", "CSV");
    assert_refused(b"12\n34\n\0\0\0", &guess, "line 3", "binary");
    assert_refused("{\"key\": 1}\n{\"key\": 2}\n", &guess, "line 1", "JSON");
    assert_refused("A B C A B\n", &guess, "line 1", "one key on each line");
    assert_refused("x".repeat(3 << 20), &guess, "line 1", "1 MiB");
}

#[test]
fn the_account_tells_what_was_skipped_and_what_is_doubtful() {
    let rows = "1;5\n".repeat(10);
    let file = gzip(format!("Log\ntime;key\n{rows}2;\n3;Total\n"));
    let (_, description) = attempt(file, &Options::default()).unwrap();
    let form = "a table with semicolons, keys in column 2, `key` (gzip)";
    assert_eq!(description.form, form);
    assert_eq!(
        description.notes,
        [
            "Skipped as a heading: lines 1 to 2, ending in `time;key`.",
            "Skipped for having no key: line 13, `2;`.",
            "Read as a text key among numbers: line 14, `3;Total`.",
        ]
    );
}

#[test]
fn no_jumble_of_pieces_causes_a_panic() {
    let pieces = [
        "1", "20", "key", "é", " ", ",", ";", "\t", "\"", "#", "\n", "\n", "\r", "\u{feff}",
    ];
    let mut rng = Rng::new(1, "jumbled traces");
    let mut readable = 0;
    for _ in 0..1000 {
        let file: String = (0..rng.below(30)).map(|_| rng.pick(&pieces)).collect();
        let options = [Options::default(), column("2"), column("key")];
        readable += usize::from(attempt(file, &options[rng.below(3)]).is_ok());
    }
    assert!((100..900).contains(&readable), "{readable}");
}
