//! A temporary folder to run the program in, with a small usage table to audit.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use serde_json::Value;
use tempfile::TempDir;

pub const PROGRAM: &str = env!("CARGO_BIN_EXE_tariffcheck");
pub const AUDIT: [&str; 5] = ["audit", "--usage", "calls.csv", "--plan", "extra-prica-s"];

pub struct Workplace(TempDir);

pub struct Ran {
    pub code: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Ran {
    #[track_caller]
    pub fn exits(self, code: i32) -> Ran {
        assert_eq!(self.code, code, "{}\n{}", self.stdout, self.stderr);
        self
    }

    #[track_caller]
    pub fn complains(self, of: &str) {
        let ran = self.exits(2);
        assert!(ran.stderr.contains(of) && !ran.stderr.contains("a bug"), "{}", ran.stderr);
    }
}

impl From<std::process::Output> for Ran {
    fn from(output: std::process::Output) -> Ran {
        let [stdout, stderr] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Ran { code: output.status.code().expect("no signal ended it"), stdout, stderr }
    }
}

impl Workplace {
    pub fn new() -> Workplace {
        Workplace(TempDir::new().unwrap())
    }

    /// One-minute calls with their accounts and costs. Inside the allowance, as all are, such a
    /// call costs the illustrative set-up fee of 0.25 HRK.
    pub fn with_calls<A: AsRef<str>>(calls: impl IntoIterator<Item = (A, &'static str)>) -> Workplace {
        let place = Workplace::new();
        place.write_calls(calls);
        place
    }

    pub fn write_calls<A: AsRef<str>>(&self, calls: impl IntoIterator<Item = (A, &'static str)>) {
        let row = |(id, (account, cost)): (usize, (A, &str))| {
            let at = format!("2016-03-{:02}T10:{:02}:00", id % 28 + 1, id / 28 % 60);
            format!("r{id},\"{}\",{at},call,national,60,{cost}\n", account.as_ref())
        };
        let rows: String = calls.into_iter().enumerate().map(row).collect();
        self.write("calls.csv", &format!("id,account,at,type,to,seconds,cost\n{rows}"));
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, text: &str) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), text).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn json(&self, name: &str) -> Value {
        serde_json::from_str(&self.read(name)).unwrap()
    }

    /// The result in the default folder.
    pub fn result(&self) -> Value {
        self.json("reports/latest/result.json")
    }

    pub fn command(&self, program: &str) -> Command {
        let mut command = Command::new(program);
        command.current_dir(self.0.path()).env_remove("CLICOLOR_FORCE").env_remove("NO_COLOR");
        command
    }

    pub fn run(&self, args: &[&str]) -> Ran {
        self.command(PROGRAM).args(args).output().unwrap().into()
    }

    pub fn audit(&self, more: &[&str]) -> Ran {
        self.run(&[&AUDIT, more].concat())
    }
}
