//! libCacheSim's binary format.

use super::*;

fn records(time: u32, requests: &[(u64, u32)]) -> Vec<u8> {
    let record = |&(id, size): &(u64, u32)| {
        [
            &time.to_le_bytes()[..],
            &id.to_le_bytes(),
            &size.to_le_bytes(),
            &[0xff; 8],
        ]
        .concat()
    };
    requests.iter().flat_map(record).collect()
}

fn abaca(time: u32) -> Vec<u8> {
    records(
        time,
        &[(7, 1), (7 + (1 << 56), 512), (7, 9), (0, 1 << 24), (7, 1)],
    )
}

fn oracle_general() -> Options {
    Options {
        format: Some(Format::OracleGeneral),
        ..Options::default()
    }
}

#[test]
fn records_are_read_even_if_the_first_time_looks_like_a_signature() {
    for time in [0, 0x8b1f, 0xfeff, 0xfffe, 0x0031_0031, 0x00bf_bbef] {
        for file in [abaca(time), gzip(abaca(time))] {
            assert_eq!(requests_with(&file, &oracle_general()), ABACA);
            assert_eq!(requests_with(&file, &named("a.oracleGeneral")), ABACA);
            assert_refused(&file, &Options::default(), "line 1", "oracleGeneral");
        }
    }
}

#[test]
fn the_usual_names_state_the_format() {
    for name in [
        "w01.oracleGeneral.bin.zst",
        "c52.oracleGeneral.sample10.zst",
        "a.csv.oracleGeneralBin",
        "a_ORACLEGENERAL.gz",
    ] {
        assert_eq!(Format::of_file_name(name), Some(Format::OracleGeneral));
    }
    for name in [
        "w01.oracleGeneral.csv",
        "a.oracleGeneralOpNS",
        "a.bin",
        "lis",
    ] {
        assert_eq!(Format::of_file_name(name), None);
    }
    assert_reads("a\nb\na\nc\na\n", &named("a.oracleGeneral.keys"), &ABACA);
}

#[test]
fn a_request_of_size_0_is_skipped_with_a_note() {
    let file = records(0, &[(1, 5), (2, 0), (1, 0), (3, 5), (1, 5)]);
    let (trace, description) = attempt(file, &oracle_general()).unwrap();
    assert_eq!(trace.requests(), [0, 1, 0]);
    assert!(description.notes[0].ends_with("record 2, and 1 more."));
}

#[test]
fn a_file_that_is_cut_short_is_refused_unless_enough_was_read() {
    let whole = abaca(0).repeat(1000);
    let cut = &whole[..whole.len() - 5];
    assert_refused(cut, &oracle_general(), "record 5,000", "19 of its 24 bytes");
    let packed = gzip(&whole);
    assert_refused(
        &packed[..packed.len() - 9],
        &oracle_general(),
        "its gzip",
        "cut short",
    );
    let first = Options {
        requests: Some(4999),
        ..oracle_general()
    };
    assert_eq!(requests_with(cut, &first).len(), 4999);
}

#[test]
fn text_and_its_options_are_refused() {
    assert_refused("1\n".repeat(24), &oracle_general(), "it is text", "");
    assert_refused("", &oracle_general(), "it holds no requests", "");
    let options = Options {
        skip_lines: Some(1),
        ..oracle_general()
    };
    assert_refused(
        abaca(0),
        &options,
        "oracleGeneral is binary",
        "`--skip-lines`",
    );
}
