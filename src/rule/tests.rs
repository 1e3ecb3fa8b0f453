//! Rules are read, written and met as their documentation says.

use super::*;

fn rule(text: &str) -> Rule {
    text.parse().unwrap()
}

fn passes(text: &str, held: &[&str]) -> bool {
    rule(text).is_met(&|name| held.iter().filter(|&&item| item == name).count() as u32)
}

#[test]
fn and_binds_tighter_than_or() {
    assert!(passes("A or B AND C", &["A"]));
    assert!(!passes("(A or B) and C", &["A"]));
    assert!(passes("has( Key , 2 )", &["Key", "Key"]));
    assert!(!passes("Has(Key,2) or FALSE", &["Key"]));
    assert!(passes("", &[]) && passes("none", &[]) && passes("True", &[]));
}

#[test]
fn at_least_sums_the_copies_of_its_names() {
    assert!(passes("atleast(3, A, B)", &["A", "B", "A"]));
    assert!(!passes("AtLeast(3, A, B)", &["A", "B", "C"]));
    assert!(passes("AtLeast or A", &["AtLeast"]));
    let text = r#"AtLeast(2, A, "Key: Red") and B"#;
    assert_eq!(rule(text).to_string(), text);
    assert_eq!("AtLeast(2)".parse::<Rule>().unwrap_err().column(), 10);
}

#[test]
fn a_weight_multiplies_the_copies_of_its_name() {
    let rule_text = r#"AtLeast(7, 3 * Ruby, 5*"Fire opal", 2)"#;
    assert!(passes(rule_text, &["Ruby", "Ruby", "2"]));
    assert!(passes(rule_text, &["Fire opal", "Ruby"]));
    assert!(!passes(rule_text, &["Fire opal", "2"]));
    let written = rule(rule_text).to_string();
    assert_eq!(written, r#"AtLeast(7, 3 * Ruby, 5 * "Fire opal", 2)"#);
    let weightless = "AtLeast(2, 0 * A)".parse::<Rule>();
    assert_eq!(weightless.unwrap_err().column(), 12);
}

#[test]
fn can_reach_names_a_location_and_is_a_plain_name_without_brackets() {
    let read = rule(r#"canreach("Old well") or CanReach and 3*Ruby"#);
    assert_eq!(read.landmarks(), ["Old well"]);
    assert_eq!(read.names(), ["CanReach", "3*Ruby"]);
    assert_eq!(rule(&read.to_string()), read);
}

#[test]
fn pitfall_names_are_read_as_written() {
    let read = rule(r#"Orb or Sand and Wand or "Key: Red" or Clé or "say \"or\" \\""#);
    let names = ["Orb", "Sand", "Wand", "Key: Red", "Clé", r#"say "or" \"#];
    assert_eq!(read.names(), names);
}

#[test]
fn any_name_survives_being_written() {
    for name in [
        "or", "None", "has", "", "a b", "(", "\"", "\\", "a,b", "鍵", "7",
    ] {
        let written = Rule::any([Rule::item(name), Rule::has(name, 3)]);
        assert_eq!(rule(&written.to_string()), written, "{written}");
    }
}

#[test]
fn only_needed_parentheses_are_written() {
    let text = rule("((A) and (B and (C or (D or (E and F)))))").to_string();
    assert_eq!(text, "A and B and (C or D or E and F)");
}

#[test]
fn errors_give_the_column() {
    let column = |text: &str| text.parse::<Rule>().unwrap_err().column();
    assert_eq!(column("Clé and"), 8);
    assert_eq!(column("Key: Red"), 6);
    assert_eq!(column("A and (B or C"), 7);
    assert_eq!(column("Has(A, -1)"), 8);
    assert_eq!(column("A or \"B"), 6);
    assert_eq!(column("A or or B"), 6);
}

#[test]
fn rules_past_the_limits_are_refused() {
    let nested = |depth| format!("{}A{}", "(".repeat(depth), ")".repeat(depth));
    let long = |names| vec!["A"; names].join(" or ");
    assert!(nested(Rule::MAX_DEPTH).parse::<Rule>().is_ok());
    assert!(long(Rule::MAX_LENGTH).parse::<Rule>().is_ok());
    let refusal = |text: String| text.parse::<Rule>().unwrap_err().to_string();
    assert!(refusal(nested(100_000)).contains("more than 32 deep"));
    assert!(refusal(long(Rule::MAX_LENGTH + 1)).contains("more than 1000"));
}
