//! How the words of TMX and TMJ answer to each other.

use serde_json::{Value, json};

use super::element::{Element, Fields};

/// A list in TMJ, the tag of each of its entries in TMX, and the tag round them all, if any.
pub const LISTS: [(&str, &str, Option<&str>); 6] = [
    ("tiles", "tile", None),
    ("objects", "object", None),
    ("animation", "frame", Some("animation")),
    ("wangsets", "wangset", Some("wangsets")),
    ("colors", "wangcolor", None),
    ("wangtiles", "wangtile", None),
];

/// The parts that there is one of, under the same name in both.
pub const PARTS: [&str; 8] = [
    "editorsettings",
    "chunksize",
    "export",
    "tileoffset",
    "grid",
    "transformations",
    "objectgroup",
    "text",
];

/// The shapes that are an empty tag in TMX, and `true` in TMJ.
pub const SHAPES: [&str; 3] = ["point", "ellipse", "capsule"];

/// The shapes that have points.
pub const OUTLINES: [&str; 2] = ["polygon", "polyline"];

/// The attributes of an `<image>`, each with its field in whatever has the image.
pub const IMAGE: [(&str, &str); 4] = [
    ("source", "image"),
    ("trans", "transparentcolor"),
    ("width", "imagewidth"),
    ("height", "imageheight"),
];

/// The field that holds the tags of TMX which have no name in TMJ.
pub const OTHER_TAGS: &str = "other_tags";

/// The attributes that are 0 or 1 in TMX, and `false` or `true` in TMJ.
#[rustfmt::skip]
pub const FLAGS: [&str; 15] = [
    "visible", "locked", "infinite", "repeatx", "repeaty", "wrap", "bold", "italic", "underline",
    "strikeout", "kerning", "hflip", "vflip", "rotate", "preferuntransformed",
];

/// The attributes that are text, even where they look like a number.
#[rustfmt::skip]
pub const TEXTS: [&str; 10] = [
    "name", "type", "class", "version", "tiledversion", "source", "template", "fontfamily",
    "target", "terrain",
];

/// Whether a layer's field has the value that it would have if it were left out.
pub fn is_usual(name: &str, value: &Value) -> bool {
    match name {
        "x" | "y" | "offsetx" | "offsety" => value.as_f64() == Some(0.0),
        "opacity" => value.as_f64() == Some(1.0),
        "visible" => value == true,
        "draworder" => value == "topdown",
        "properties" => value.as_array().is_some_and(Vec::is_empty),
        _ => false,
    }
}

/// Adds the fields that TMX may leave out of an element with this `tag`, and TMJ may not.
pub fn complete(tag: &str, fields: &mut Element) {
    let usual = match tag {
        // What it leaves out, it takes from its template.
        "object" if fields.contains_key("template") => return,
        "object" => json!({
            "name": "", "x": 0, "y": 0, "width": 0, "height": 0, "rotation": 0, "visible": true,
        }),
        "tileset" if fields.contains_key("source") => return,
        "tileset" => json!({"margin": 0, "spacing": 0}),
        "objectgroup" => json!({
            "name": "", "type": tag, "opacity": 1, "visible": true, "x": 0, "y": 0,
            "draworder": "topdown", "objects": [],
        }),
        "imagelayer" => json!({"opacity": 1, "visible": true, "x": 0, "y": 0, "image": ""}),
        "tilelayer" | "group" => json!({"opacity": 1, "visible": true, "x": 0, "y": 0}),
        _ => return,
    };
    for (name, value) in super::element::element(usual) {
        if !fields.contains_key(&name) {
            fields.set(&name, value);
        }
    }
}
