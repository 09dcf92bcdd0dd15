//! Typing mistakes are blamed on the right cell.

use super::*;

#[test]
fn a_mistake_names_its_table_row_and_column() {
    use Input::{Dimensions, Driver, Links, Points, Sliders};
    let good: [&str; 4] = ["O 0 0; G 400 0; A 0 50; B 195 0", "0 O G; 1 O A; 2 A B; 3 B", "3 B 0 O G", "A B 200"];
    #[rustfmt::skip]
    let mistakes = [
        (0, "O 0 0; G 400 0; A 0 50; A 195 0", Points, Some(3), Some("name"), "in row 3 too"),
        (0, "O 0 0; G 400 0; A 0 50; 2B 195 0", Points, Some(3), Some("name"), "starts with a letter"),
        (0, "O 0 0; G 1e300 0; A 0 50; B 195 0", Points, Some(1), Some("x"), "check the unit"),
        (0, "O 0 0; G 0 0; A 0 0; B 0 0", Points, None, None, "one place"),
        (0, "O 0 0; G 400 0; A 0 50; B 0 0", Points, None, None, "dead position"),
        (0, "O 0 0; G 400 0; A 0 50; B 195 0; S 1 1", Links, None, None, "no link has the point S"),
        (1, "4 O G; 1 O A; 2 A B; 3 B", Links, None, None, "no frame"),
        (1, "0 O G; 1 O A; 2 A B; 2 B", Links, Some(3), Some("link"), "in row 3 too"),
        (1, "0 O G; 1 O a; 2 A B; 3 B", Links, Some(1), Some("points"), "so type A"),
        (1, "0 O G B; 1 O A; 2 A B; 3 B", Sliders, Some(0), Some("point"), "cannot slide"),
        (1, "0 O G; 1 A O; 2 A B; 3 B", Driver, None, None, "put O first"),
        (2, "", Links, Some(3), None, "Link 3 has only one joint"),
        (2, "3 B 0 O A", Sliders, Some(0), Some("to"), "A is not on link 0"),
        (2, "3 B 0 O G; 2 A 0 O G", Links, None, None, "= −1"),
        (3, "A B 200; B A 200", Dimensions, Some(1), None, "in row 1 too"),
        (3, "O G 400", Dimensions, Some(0), None, "on the frame"),
        (3, "O B 200", Dimensions, Some(0), None, "no link has both"),
        (3, "O A 50; A B 20", Points, None, None, "row 2 of the dimensions makes it 20 mm"),
        (3, "A B 2000", Points, Some(3), None, "from where it is drawn"),
    ];
    for (table, text, input, row, column, words) in mistakes {
        let mut tables: [&str; 4] = good;
        tables[table] = text;
        let refusal: Refusal = Linkage::new(&scheme(tables[0], tables[1], tables[2], tables[3])).unwrap_err();
        assert_eq!((refusal.input, refusal.row, refusal.column), (input, row, column), "{text}: {}", refusal.message);
        assert!(refusal.message.contains(words), "{text}: {}", refusal.message);
    }
}

#[test]
fn three_lengths_must_make_a_triangle() {
    let with = |lengths: &str| Linkage::new(&scheme("O 0 0; A 50 0; S 20 -5", "0 O; 1 O A S", "", lengths));
    assert_eq!(with("O S 20; A S 20").unwrap_err().column, Some("length"));
    let place = |lengths: &str| with(lengths).unwrap().pose(0.0).unwrap().point(2, UNIT).at;
    assert_eq!(place("O S 20; A S 30").y, 0.0);
    assert!(place("O S 21; A S 31").y < 0.0);
}
