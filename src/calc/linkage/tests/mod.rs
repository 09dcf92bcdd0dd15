//! Linkages to test with, written in millimetres.

mod properties;
mod reach;
mod refusals;

use super::*;

const UNIT: Drive = Drive { omega: 1.0, eps: 0.0 };

/// Rows are separated by semicolons, and cells by spaces. The crank is link 1.
fn scheme(points: &str, links: &str, sliders: &str, dimensions: &str) -> Scheme {
    fn rows<T>(text: &str, read: impl Fn(&[&str]) -> T) -> Vec<T> {
        text.split_terminator(';').map(|row| read(&row.split_whitespace().collect::<Vec<&str>>())).collect()
    }
    let metres = |cell: &str| cell.parse::<f64>().unwrap() / 1e3;
    let whole = |cell: &str| cell.parse::<usize>().unwrap();
    Scheme {
        points: rows(points, |row| Point { name: row[0].into(), at: Vector::new(metres(row[1]), metres(row[2])) }),
        links: rows(links, |row| Link {
            number: whole(row[0]),
            points: row[1..].iter().map(|&name| name.into()).collect(),
        }),
        sliders: rows(sliders, |row| Slider {
            link: whole(row[0]),
            point: row[1].into(),
            guide: whole(row[2]),
            from: row[3].into(),
            to: row[4].into(),
        }),
        dimensions: rows(dimensions, |row| Distance { from: row[0].into(), to: row[1].into(), length: metres(row[2]) }),
        driver: 1,
    }
}

/// The rocker's end of a four-bar by angles, as in a textbook; `side` picks the assembly.
fn four_bar_joint([frame, crank, coupler, rocker]: [f64; 4], angle: f64, side: f64) -> Vector {
    let (x, y): (f64, f64) = (crank * angle.cos() - frame, crank * angle.sin());
    let opening: f64 = ((rocker.powi(2) + x * x + y * y - coupler.powi(2)) / (2.0 * rocker * x.hypot(y))).acos();
    Vector::new(frame, 0.0) + Vector::at_angle(y.atan2(x) - side * opening) * rocker
}

/// Frame, crank, coupler and rocker, drawn at `angle`. The points are O, C, A and B.
fn four_bar(lengths: [f64; 4], angle: f64, side: f64) -> Scheme {
    let (a, b): (Vector, Vector) = (Vector::at_angle(angle) * lengths[1], four_bar_joint(lengths, angle, side));
    let points: String = format!("O 0 0; C {} 0; A {} {}; B {} {}", lengths[0], a.x, a.y, b.x, b.y);
    scheme(&points, "0 O C; 1 O A; 2 A B; 3 C B", "", "")
}

fn slider_crank() -> Scheme {
    scheme("O 0 0; G 400 0; A 0 50; B 195 0", "0 O G; 1 O A; 2 A B; 3 B", "3 B 0 O G", "A B 200")
}

/// Every kind of dyad, with guides that move and lines that miss the pins, and groups of four and six links.
fn gallery() -> Vec<(&'static str, Scheme)> {
    let rocker = |points: &str, links: &str, sliders: &str| {
        let points: String = format!("O 0 0; C 100 0; A 0 25; B 110 80; U 30 70; V 150 95; W 130 20; {points}");
        scheme(&points, &format!("0 O C; 1 O A; 2 A B U V; 3 C B W; {links}"), sliders, "")
    };
    let mut with_rod: Scheme = rocker("D 290 130; E 300 115", "4 W D; 5 D E", "5 E 2 U V");
    with_rod.links.reverse();
    vec![
        ("RRP", slider_crank()),
        ("RRP", with_rod),
        ("RRP", rocker("D 290 130; E 230 110; F 350 134", "4 D E F; 5 W D", "2 V 4 E F")),
        ("RPR", rocker("D 30 50; E 230 -10", "4 U D E; 5 W", "5 W 4 D E")),
        ("RPR", rocker("D 40 40; E 140 0; F 90 20", "4 U F; 5 W D E", "4 F 5 D E")),
        ("PRP", rocker("D 107 56; E 70 78.3", "4 D E; 5 D", "4 E 2 U V; 5 D 3 C B")),
        ("RPP", rocker("D 130 -40; E 130 90.8", "4 W; 5 D E", "4 W 5 D E; 5 E 2 U V")),
        (
            "6R",
            scheme(
                "O 0 0; E 330 -220; F 20 260; A 0 30; B 200 0; C 330 0; D 260 170",
                "0 O E F; 1 O A; 2 A B; 3 B C D; 4 E C; 5 F D",
                "",
                "",
            ),
        ),
        (
            "5R1P",
            scheme(
                "O 0 0; E 330 -220; F 20 260; A 0 30; B 200 0; C 330 0; D 260 170; G 140 215",
                "0 O E F; 1 O A; 2 A B; 3 B C D G; 4 E C; 5 F",
                "5 F 3 G D",
                "",
            ),
        ),
        (
            "9R",
            scheme(
                "O 0 0; A 0 10; B 150 20; C 200 120; D 260 30; E 180 260; G 440 170; H 480 20; K 560 260; L 470 -150",
                "0 O E K L; 1 O A; 2 A B; 3 B C D; 4 E C; 5 D G H; 6 G K; 7 H L",
                "",
                "",
            ),
        ),
    ]
}

/// With Newton's method for the dyads too.
fn by_iteration(scheme: &Scheme) -> Linkage {
    let mut linkage: Linkage = Linkage::unassembled(scheme).unwrap();
    linkage.groups.iter_mut().for_each(|group| group.dyad = None);
    linkage.assemble(&scheme.dimensions).unwrap();
    linkage
}
