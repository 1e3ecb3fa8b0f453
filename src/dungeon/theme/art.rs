//! How a level is drawn.

use std::{collections::BTreeMap, ops::RangeInclusive};

use serde::{Deserialize, Serialize};

use super::{
    drawings::{self, Drawings},
    fault::ThemeFault,
};

/// Each material, with the letters of its dark, its middle and its light shade.
const MATERIALS: [(&str, [u8; 3]); 12] = [
    ("floor", *b"gfF"),
    ("corridor", *b"dcC"),
    ("wall", *b"utT"),
    ("bricks", *b"mbB"),
    ("wood", *b"vwW"),
    ("iron", *b"jiI"),
    ("gold", *b"oyY"),
    ("plants", *b"heE"),
    ("cloth", *b"123"),
    ("water", *b"456"),
    ("stone", *b"789"),
    ("sand", *b"GHJ"),
];

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Art {
    /// For a material or a letter, as in `#a69176`. A material may have all three of its shades.
    colours: BTreeMap<String, String>,
    pub walls: Walls,
    pub paving: Paving,
    light: Light,
    pub sample: Sample,
    /// Laid out as in `assets/sprites.txt`.
    drawings: String,
}

/// The outline of walls.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Walls {
    /// Straight, and cut across where a round room's wall goes in steps.
    #[default]
    Dressed,
    /// The same, with broken edges.
    Worn,
    /// Uneven, with no square corner.
    Natural,
}

/// How the four drawings of the floor are laid.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Paving {
    /// At random, the first most often.
    #[default]
    Scattered,
    /// As one pattern of two tiles by two.
    Repeated,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Light {
    flame: String,
    ambient: String,
    /// How strongly flames light the flat map, in percent.
    glow: u32,
}

impl Default for Light {
    fn default() -> Self {
        Self {
            flame: "#ffc271".to_owned(),
            ambient: "#8990b8".to_owned(),
            glow: 50,
        }
    }
}

/// The kinds of prop in the small picture that stands for the theme.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Sample {
    pub middle: String,
    pub sides: String,
    pub ground: String,
    pub wall: String,
}

/// The colours and drawings of an [`Art`], read from their text.
#[derive(Debug)]
pub(crate) struct Paints {
    /// Those letters that the theme gives a colour, in sRGB.
    pub letters: BTreeMap<u8, [u8; 3]>,
    pub drawings: Drawings,
    pub flame: [u8; 3],
    pub ambient: [u8; 3],
    pub glow: u32,
}

impl Art {
    const GLOW: RangeInclusive<u32> = 0..=100;

    pub(super) fn validate(&self) -> Result<(), ThemeFault> {
        self.read().map(drop)
    }

    pub fn paints(&self) -> Paints {
        self.read().expect("a theme is checked when it is made")
    }

    fn read(&self) -> Result<Paints, ThemeFault> {
        ThemeFault::unless_within("light.glow", self.light.glow, Self::GLOW)?;
        let of_light = |field, text| colour(text).map_err(|cause| ThemeFault::new(field, cause));
        let letters = self.letters()?;
        let drawings = drawings::read(&self.drawings)?;
        drawings::check(&drawings, |letter| letters.contains_key(&letter))?;
        Ok(Paints {
            letters,
            drawings,
            flame: of_light("light.flame", &self.light.flame)?,
            ambient: of_light("light.ambient", &self.light.ambient)?,
            glow: self.light.glow,
        })
    }

    fn letters(&self) -> Result<BTreeMap<u8, [u8; 3]>, ThemeFault> {
        let (mut of_materials, mut singles) = (BTreeMap::new(), BTreeMap::new());
        for (name, text) in &self.colours {
            let fault = |cause: String| ThemeFault::new(format!("colours[{name:?}]"), cause);
            let material = MATERIALS.iter().find(|(known, _)| known == name);
            match (material, name.as_bytes()) {
                (Some(&(_, letters)), _) => {
                    of_materials.extend(letters.into_iter().zip(shades(text).map_err(fault)?));
                }
                (_, &[letter]) if letter.is_ascii_alphanumeric() => {
                    singles.insert(letter, colour(text).map_err(fault)?);
                }
                _ => {
                    let names = MATERIALS.map(|(name, _)| name).join(", ");
                    return Err(fault(format!("it must be one letter, or one of {names}")));
                }
            }
        }
        of_materials.extend(singles);
        Ok(of_materials)
    }
}

/// From dark to light. One colour is the middle shade, and gives the other two.
fn shades(text: &str) -> Result<[[u8; 3]; 3], String> {
    let colours: Result<Vec<_>, _> = text.split_whitespace().map(colour).collect();
    match colours?[..] {
        [dark, middle, light] => Ok([dark, middle, light]),
        [middle] => Ok([78, 100, 118].map(|percent| {
            middle.map(|channel| (u32::from(channel) * percent / 100).min(255) as u8)
        })),
        _ => Err("give one colour, or three from dark to light".to_owned()),
    }
}

fn colour(text: &str) -> Result<[u8; 3], String> {
    let is_hex = |digits: &&str| digits.len() == 6 && digits.chars().all(|c| c.is_ascii_hexdigit());
    let digits = text.strip_prefix('#').filter(is_hex);
    let number = digits.and_then(|digits| u32::from_str_radix(digits, 16).ok());
    let number = number.ok_or_else(|| format!("{text:?} is not a colour such as \"#a69176\""))?;
    let [_, colour @ ..] = number.to_be_bytes();
    Ok(colour)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(fields: &str) -> Result<Paints, String> {
        let art: Art = ron::from_str(&format!("({fields})")).unwrap();
        art.read().map_err(|fault| fault.to_string())
    }

    fn drawing(name: &str, last_row: &str) -> String {
        format!("{name}\n{}{last_row}\n\n", "ffffffffffffffff\n".repeat(15))
    }

    #[test]
    fn one_colour_gives_three_shades_and_a_letter_outranks_its_material() {
        let letters = read(r##"colours: {"floor": "#6464FF", "F": "#010203"}"##)
            .unwrap()
            .letters;
        let expected = [
            (b'F', [1, 2, 3]),
            (b'f', [100, 100, 255]),
            (b'g', [78, 78, 198]),
        ];
        assert_eq!(letters, BTreeMap::from(expected));
    }

    #[test]
    fn each_fault_names_its_field() {
        let drawn = |text: String| format!("drawings: {text:?}");
        let row = "ffffffffffffffff";
        let many = (b'a'..=b'z')
            .flat_map(|letter| (1..4).map(move |n| char::from(letter).to_string().repeat(n)));
        let faults = [
            (
                r##"colours: {"flor": "#000000"}"##.to_owned(),
                r#"colours["flor"]: it must be one letter, or one of floor,"#,
            ),
            (
                r##"colours: {"wall": "#+12345"}"##.to_owned(),
                r##"colours["wall"]: "#+12345" is not a colour"##,
            ),
            (
                r##"colours: {"wall": "#000000 #ffffff"}"##.to_owned(),
                r#"colours["wall"]: give one colour, or three"#,
            ),
            (
                r#"light: (flame: "red")"#.to_owned(),
                r#"light.flame: "red" is not"#,
            ),
            ("light: (glow: 101)".to_owned(), "light.glow: "),
            (
                drawn(drawing("urn", "")),
                r#"drawings["urn"]: it has 15 rows"#,
            ),
            (
                drawn(drawing("urn", "fff")),
                r#"drawings["urn"]: row 16 has 3 letters"#,
            ),
            (
                drawn(drawing("urn pot", row)),
                r#"drawings["urn"]: row 1 has parts of 1 drawings, and 2"#,
            ),
            (
                drawn(drawing("urn", "fffffffffffffffZ")),
                r#"drawings["urn"]: row 16 has 'Z', which"#,
            ),
            (
                drawn(drawing("urn", "ffffffffffffffé")),
                r#"drawings["urn"]: row 16 has 'é', which"#,
            ),
            (
                drawn(drawing("urn", row).repeat(2)),
                r#"drawings["urn"]: it is drawn twice"#,
            ),
            (
                drawn(drawing("Urn", row)),
                r#"drawings["Urn"]: a name is small letters"#,
            ),
            (
                drawn(drawing("floor_4", row)),
                r#"drawings["floor_4"]: the names with a number"#,
            ),
            (
                drawn(many.map(|name| drawing(&name, row)).collect()),
                "drawings: there are 78",
            ),
        ];
        for (fields, expected) in faults {
            let fault = read(&fields).unwrap_err();
            assert!(fault.starts_with(expected), "{fault}");
        }
    }
}
