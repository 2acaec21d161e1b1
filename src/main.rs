fn main() -> std::process::ExitCode {
    tariffcheck::run()
}
