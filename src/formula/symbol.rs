//! How an id is typeset: `sigma_allow` is σ with the subscript "allow".

use std::fmt;
use std::sync::Arc;

#[rustfmt::skip]
pub const GREEK: &[(&str, char)] = &[
    ("alpha", 'α'), ("beta", 'β'), ("gamma", 'γ'), ("delta", 'δ'), ("epsilon", 'ε'), ("eps", 'ε'), ("zeta", 'ζ'),
    ("eta", 'η'), ("theta", 'θ'), ("kappa", 'κ'), ("lambda", 'λ'), ("mu", 'μ'), ("nu", 'ν'), ("xi", 'ξ'),
    ("pi", 'π'), ("rho", 'ρ'), ("sigma", 'σ'), ("tau", 'τ'), ("phi", 'φ'), ("chi", 'χ'), ("psi", 'ψ'),
    ("omega", 'ω'), ("Gamma", 'Γ'), ("Delta", 'Δ'), ("Theta", 'Θ'), ("Lambda", 'Λ'), ("Sigma", 'Σ'), ("Phi", 'Φ'),
    ("Psi", 'Ψ'), ("Omega", 'Ω'),
];

#[derive(Debug, PartialEq)]
pub struct Symbol {
    pub id: String,
    pub base: String,
    /// Parts are separated by underscores, as in the id.
    pub subscript: String,
}

impl Symbol {
    pub fn of(id: &str) -> Arc<Self> {
        Self::spelt(id, id)
    }

    /// The symbol for `id`, typeset as if it were named `spelling`.
    pub fn spelt(id: &str, spelling: &str) -> Arc<Self> {
        let (head, tail) = spelling.split_once('_').unwrap_or((spelling, ""));
        let letters = head.trim_end_matches(|digit: char| digit.is_ascii_digit());
        let base = greek(letters);
        // A word such as `time_ratio` is a name, not a letter with a subscript.
        if base.chars().count() > 2 || base.is_empty() {
            return Arc::new(Self { id: id.to_owned(), base: spelling.to_owned(), subscript: String::new() });
        }
        let parts = std::iter::once(&head[letters.len()..]).chain(tail.split('_')).filter(|part| !part.is_empty());
        Arc::new(Self { id: id.to_owned(), base, subscript: parts.map(greek).collect::<Vec<_>>().join("_") })
    }
}

fn greek(word: &str) -> String {
    let letters = word.trim_end_matches(['′', '″']);
    let found = GREEK.iter().find(|(name, _)| *name == letters);
    found.map_or_else(|| word.to_owned(), |(_, letter)| format!("{letter}{}", &word[letters.len()..]))
}

/// A terminal has lowered digits but few lowered letters, so letters follow an underscore.
impl fmt::Display for Symbol {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.base)?;
        for (index, part) in self.subscript.split('_').filter(|part| !part.is_empty()).enumerate() {
            let lowered: Option<String> =
                part.chars().map(|digit| char::from_u32(0x2080 + digit.to_digit(10)?)).collect();
            match lowered.filter(|_| index == 0) {
                Some(digits) => out.write_str(&digits)?,
                None => write!(out, "_{part}")?,
            }
        }
        Ok(())
    }
}
