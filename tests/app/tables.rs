use serde_json::json;

use crate::{Home, Outcome};

const WORKFLOW: &str = "\
format: 1
id: loads
title: Loads
steps:
  - title: Loads
    values:
      loads:
        columns:
          name: {type: text}
          x: {label: Place, unit: mm}
          F: {default: 0 N}
      moments: {for: row in loads, columns: {name: , M: {formula: row.F * row.x}}}
";

fn run_with(csv: &[u8]) -> Outcome {
    Home::new().write("w.yaml", WORKFLOW).write("rows.csv", csv).run(&[
        "run",
        "w.yaml",
        "--set",
        "loads=@rows.csv",
        "--format",
        "json",
    ])
}

#[test]
fn csv_is_read_as_spreadsheets_save_it() {
    let semicolons = "Натоварване\r\n\r\nNAME;X (m);f;remark\r\nвал;1,250;2 kN;ok\r\n;;;\r\n";
    let utf16: Vec<u8> =
        "\u{feff}name\tplace\tF\nвал\t1250\t2000\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
    let files = [
        "name,x,F\nвал,1250,2000\n".as_bytes(),
        "\u{feff}F_kN,Name,x [cm]\n2,\"вал\",125\n".as_bytes(),
        "вал,1250,2000".as_bytes(),
        "name;x;F\n;(cm);N\nвал;125,0;2.000\n".as_bytes(),
        semicolons.as_bytes(),
        &encoding_rs::WINDOWS_1251.encode(semicolons).0,
        &utf16,
    ];
    for file in files {
        let moments = &run_with(file).json()["values"]["moments"];
        assert_eq!(
            (&moments["value"], &moments["units"]),
            (&json!([{"name": "вал", "M": 2500}]), &json!({"M": "N*m"}))
        );
    }
}

#[test]
fn a_doubtful_csv_is_refused_with_its_place() {
    run_with(b"name,x,F\na,1,2\nb,two,2\n").refuses("loads: row 2, x: `two` is not a number");
    run_with(b"name,x,Force\na,1,2\n").refuses("no column `F`, but an unknown one, `Force`");
    run_with(b"name,x,F\na,1,5,2\n").refuses("line 2 has more cells");
    run_with(b"name,x,F\na,1,2\nTotal,1,2\n").refuses("line 3 looks like a row of totals");
    run_with(b"").refuses("the file is empty");
    run_with(b"name,x (N),F\na,1,2\n").refuses("row 1, x: `N` measures a force");
}
