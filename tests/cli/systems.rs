//! External systems that misbehave, and `test` as a user runs it.
#![cfg(unix)]

use std::fs;
use std::process::{Command, Output, Stdio};
use std::thread::sleep;
use std::time::Duration;

use serde_json::Value;
use tempfile::TempDir;

const BINARY: &str = env!("CARGO_BIN_EXE_tariffcheck");
const RIGHT: &str = r#"{"account":"A1","bills":[{"period":"2016-03","total":"60.00"}]}"#;

/// A month on a plan of 50.00, with an access fee of 10.00.
fn scenario(more_events: &str, expect: &str) -> String {
    format!(
        "---\nname: A month\naccount: A1\nevents:\n  - {{at: 2016-03-01, type: activate, plan: extra-prica-xs}}\n\
         {more_events}expect: {expect}\n"
    )
}

fn idle_month() -> String {
    scenario("", "{bills: {2016-03: {total: 60.00}}}")
}

struct Project(TempDir);

impl Project {
    fn new(scenarios: &str, script: &str) -> Project {
        let project = Project(TempDir::new().unwrap());
        project.write("cases.yaml", scenarios);
        project.write("system.sh", &script.replace("RIGHT", &format!("echo '{RIGHT}'")));
        project
    }

    fn write(&self, name: &str, text: &str) {
        fs::write(self.0.path().join(name), text).unwrap();
    }

    fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(BINARY);
        command.current_dir(self.0.path()).args(arguments);
        command
    }

    fn run(&self, arguments: &[&str]) -> (Option<i32>, String) {
        let Output { status, stdout, stderr } = self.command(arguments).output().unwrap();
        (status.code(), String::from_utf8([stdout, stderr].concat()).unwrap())
    }

    fn against_script(&self, more: &[&str]) -> (Option<i32>, String) {
        self.run(&[&["test", "cases.yaml", "--jobs", "1", "--system", "sh 'system.sh'"], more].concat())
    }

    /// Whether the process whose id the script wrote to `pid` ends. Unreaped, it has no command line.
    fn grandchild_ends(&self) -> bool {
        let pid = fs::read_to_string(self.0.path().join("pid")).unwrap();
        let path = format!("/proc/{}/cmdline", pid.trim());
        eventually(|| fs::read(&path).map_or(true, |command| command.is_empty()))
    }
}

fn eventually(is_so: impl Fn() -> bool) -> bool {
    (0..2000).any(|_| {
        sleep(Duration::from_millis(10));
        is_so()
    })
}

fn assert_result((status, text): (Option<i32>, String), expected: i32, phrases: &[&str]) {
    assert!(
        status == Some(expected) && phrases.iter().all(|phrase| text.contains(phrase)),
        "{status:?}\n{text}"
    );
}

#[test]
fn a_mismatch_shows_its_line_and_reaches_json_and_junit() {
    let project = Project::new(&(idle_month() + &scenario("", "{bills: {2016-03: {total: 61}}}")), "");
    let line = "cases.yaml:12: 2016-03 total: expected 61.00, actual 60.00";
    assert_result(project.run(&["test", "cases.yaml"]), 1, &[line, "1 passed, 1 failed", "llustrative"]);
    assert_eq!(fs::read_dir(project.0.path()).unwrap().count(), 2, "nothing is written without --out");
    let (_, json) = project.run(&["test", ".", "--format", "json", "--out", "out"]);
    let json: Value = serde_json::from_str(&json).unwrap();
    assert_eq!(
        (&json["verdict"], &json["scenarios"][1]["mismatches"][0]["line"]),
        (&"fail".into(), &12.into())
    );
    assert!(fs::read_to_string(project.0.path().join("out/junit.xml")).unwrap().contains(line));
}

#[test]
fn a_run_that_compares_nothing_could_not_check() {
    let project = Project::new(&scenario("", "{accepted: [1]}"), "while read line; do RIGHT; done");
    assert_result(project.against_script(&[]), 2, &["Not compared in 1 scenario: decisions"]);
    assert_result(
        project.run(&["test", "cases.yaml", "--plan", "m"]),
        2,
        &["plan `extra-prica-xs` is out of scope"],
    );
    project.write("cases.yaml", &(idle_month() + "readings: {rounding-mode: up}\n"));
    assert_result(project.against_script(&[]), 2, &["own readings or prices"]);
    fs::create_dir(project.0.path().join("empty")).unwrap();
    assert_result(project.run(&["test", "empty"]), 2, &["no scenario found in empty"]);
    assert_result(project.run(&["test", "absent.yaml"]), 2, &["absent.yaml"]);
}

#[test]
fn the_reference_passes_as_a_system_of_its_own() {
    let system = format!("'{BINARY}' bill - --format json");
    assert_result(Project::new("", "").run(&["test", "--system", &system]), 0, &["PASS", "skipped"]);
}

#[test]
fn a_system_may_take_the_other_permitted_choice_and_no_third() {
    let case = "account: A1\nevents:\n  - {at: 2016-03-01, type: activate, plan: extra-prica-xs, commitment_months: 24, \
                discount: 200, direct_debit_discount: true}\n  - {at: 2016-03-09, type: transfer}\n\
                expect: {bills: {2016-03: {total: 60.00}}}";
    for (total, status) in [("60.00", 0), ("260.00", 0), ("160.00", 1)] {
        let script = format!("read line; echo '{}'", RIGHT.replace("60.00", total));
        assert_result(Project::new(case, &script).against_script(&[]), status, &[]);
    }
}

#[test]
fn a_system_that_would_not_start_could_not_be_checked() {
    let project = Project::new(&idle_month(), "echo no database >&2; exit 3");
    assert_result(project.against_script(&[]), 2, &["would not start", "exit status: 3", "no database"]);
    for (command, cause) in
        [("./absent", "would not start"), ("sh 'open", "unclosed quote"), (" ", "needs a command")]
    {
        assert_result(project.run(&["test", "cases.yaml", "--system", command]), 2, &[cause]);
    }
}

#[test]
fn a_system_that_fails_once_is_reported_and_restarted() {
    let cases = [
        ("exit 7", "ended (exit status: 7)"),
        ("sleep 600 & exit 7", "ended (exit status: 7)"),
        ("echo hello; sleep 600", "it begins: hello"),
        (r#"echo '{"account":"B","bills":[]}'; sleep 600"#, "it is for account `B`, not `A1`"),
        (r"printf '\377\n'; sleep 600", "not UTF-8"),
        ("cat /dev/zero", "without ending the line"),
    ];
    for (failure, cause) in cases {
        let script = format!("read line; if mkdir once; then seq 100000 >&2; {failure}; fi; RIGHT");
        let result = Project::new(&idle_month().repeat(2), &script).against_script(&[]);
        assert!(result.1.len() < 2000, "{}", result.1);
        assert_result(result, 1, &[cause, "100000", "1 passed, 1 failed"]);
    }
}

#[test]
fn a_system_that_never_reads_times_out_and_leaves_nothing_behind() {
    let more_than_a_pipe_holds = "  - {at: 2016-03-02, type: sms, to: national}\n".repeat(2000);
    let case = scenario(&more_than_a_pipe_holds, "{bills: {2016-03: {monthly-fee: 50}}}");
    let project = Project::new(&case, "sleep 600 & echo $! > pid; yes '' & yes >&2");
    assert_result(project.against_script(&["--timeout", "1s"]), 1, &["no answer within 1s"]);
    assert!(project.grandchild_ends());
}

#[test]
fn a_good_system_sees_the_end_of_its_input_and_leaves_nothing_behind() {
    let project = Project::new(
        &idle_month(),
        "sleep 600 & echo $! > pid; while read line; do RIGHT; done; touch tidied",
    );
    assert_result(project.against_script(&[]), 0, &["1 passed"]);
    assert!(project.0.path().join("tidied").exists() && project.grandchild_ends());
}

#[test]
fn an_interrupt_kills_the_system_and_is_no_pass() {
    let project = Project::new(&idle_month(), "read line; sleep 600 & echo $! > new; mv new pid; wait");
    let mut command = project.command(&["test", "cases.yaml", "--system", "sh system.sh"]);
    let mut run = command.stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap();
    assert!(eventually(|| project.0.path().join("pid").exists()));
    Command::new("sh").args(["-c", &format!("kill -INT {}", run.id())]).status().unwrap();
    assert_eq!(run.wait().unwrap().code(), Some(2));
    assert!(project.grandchild_ends());
}

#[test]
fn the_adapter_in_the_docs_passes_and_is_caught_at_a_wrong_price() {
    let page = include_str!("../../docs/systems.md");
    let block =
        |language: &str| page.split(&format!("```{language}\n")).nth(1).unwrap().split("```").next().unwrap();
    let words = shlex::split(block("sh")).unwrap();
    let arguments: Vec<&str> = words.iter().skip(1).map(String::as_str).collect();
    let project = Project::new("", "");
    project.write("adapter.py", block("python"));
    assert_result(project.run(&arguments), 0, &[]);
    project.write("adapter.py", &block("python").replace("100.00", "101.00"));
    assert_result(project.run(&arguments), 1, &["monthly-fee"]);
}
