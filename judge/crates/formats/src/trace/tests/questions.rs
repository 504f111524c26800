//! Files that can be read in two ways.

use super::*;

/// A row for each request of `ABACA`, with its number for `T` and its key for `K`.
fn rows(form: &str) -> String {
    let row = |(time, key): (u32, &str)| form.replace('T', &time.to_string()).replace('K', key);
    String::from_iter(
        (1..)
            .zip(["17", "18", "17", "19", "17"])
            .map(|it| row(it) + "\n"),
    )
}

fn split(separator: &str, typed: &str) -> Options {
    Options {
        separator: Some(separator.parse().unwrap()),
        ..column(typed)
    }
}

#[test]
fn a_header_that_is_wider_than_the_rows_names_no_column_but_the_first() {
    for header in [
        "# when, kind [Write:0, Read:1], object id, length",
        "time,size (bytes, packed),object id,ttl",
    ] {
        let file = format!("{header}\n{}", rows("T,1,K,10"));
        for options in [Options::default(), column("object id")] {
            assert_refused(&file, &options, "line 2", "5 names, but the rows have 4");
            assert_refused(&file, &options, "line 2", "3  `17`, `18`, `17`");
        }
        let (trace, description) = attempt(&file, &column("3")).unwrap();
        assert_eq!(trace.requests(), ABACA);
        assert!(description.form.ends_with("column 3"));
    }
    assert_eq!(requests(format!("key,t,note\n{}", rows("K,T"))), ABACA);
    assert_eq!(requests(format!("t,key,,\n{}", rows("T,K"))), ABACA);
}

#[test]
fn four_numbers_are_runs_of_blocks_only_as_the_paper_has_them() {
    for form in ["T K 512 1", "T K 512 T", "T K 0 0", "K K 512 1"] {
        let guess = Options::default();
        assert_refused(rows(form), &guess, "line 1", "`--trace-format lis`");
        assert_reads(&rows(form), &column("2"), &ABACA);
    }
    for form in ["K 1 0 0", "K 1 10 T"] {
        assert_eq!(requests(rows(form)), ABACA, "{form}");
    }
    assert_eq!(requests("1 2 0 0\n2 2 0 0\n"), [0, 1, 1, 2]);
    assert_eq!(
        requests(format!("key size op ttl\n{}", rows("K 9 T 60"))),
        ABACA
    );
}

#[test]
fn lines_are_no_keys_if_a_column_of_theirs_would_hit_otherwise() {
    let guess = Options::default();
    for form in ["opT K", "opT|K", "GET /K opT"] {
        assert_refused(rows(form), &guess, "line 1", "`--column NUMBER`");
        assert_reads(&rows(form), &column("2"), &ABACA);
    }
    let ragged = "GET a\nSET a 1\nGET b\nSET b 2\n";
    assert_refused(ragged, &guess, "line 1", "split at spaces");

    let loading = String::from_iter((0..2000).map(|key| format!("W {key}\n")));
    assert_eq!(requests(&loading).len(), 2000);
    assert_refused(loading + "R 5\n", &guess, "line 1", "2  `0`, `1`, `2`");
}

#[test]
fn a_separator_within_a_cell_does_not_hide_the_table() {
    for form in [
        "8,0 T R K",
        "8;0 T R K",
        "a|b T R K",
        "T|0,5|R|K",
        "T,a;b,R,K",
    ] {
        assert_reads(&rows(form), &column("4"), &ABACA);
    }
    let headed = format!("dev t op key\n{}", rows("8,0 T R K"));
    assert_eq!(requests(&headed), ABACA);
    assert_reads(&headed, &column("key"), &ABACA);
    assert_refused(
        rows("8,0 T R K"),
        &Options::default(),
        "line 1",
        "4 columns",
    );
}

#[test]
fn a_column_that_two_separators_give_is_asked_about() {
    let file = rows("T K 0,5");
    for shown in ["`--separator comma` or `--separator space`", "`5`", "`18`"] {
        assert_refused(&file, &column("2"), "line 1", shown);
    }
    assert_reads(&file, &split("space", "2"), &ABACA);
    assert_reads(&file, &split(",", "2"), &[0; 5]);
    for form in [
        "2024-05-01 10:0T,K",
        "T , K",
        "\"May T 10:00\",K",
        "May T 10:00\tK",
        "0,T;K;1,5",
    ] {
        assert_reads(&rows(form), &column("2"), &ABACA);
    }
}

#[test]
fn any_character_can_be_named_as_the_separator() {
    for (typed, form) in [
        (":", "T:K:a,b"),
        ("\\t", "T\tK"),
        ("Tabs", "T\tK"),
        (" ", "T  K"),
    ] {
        assert_reads(&rows(form), &split(typed, "2"), &ABACA);
    }
    assert_refused(
        rows("T,K"),
        &split(";", "1"),
        "its",
        "no semicolons, but they have commas",
    );
    for typed in ["", "::", "\"", "é"] {
        assert!(typed.parse::<Separator>().is_err(), "{typed}");
    }
}
