fn main() -> std::process::ExitCode {
    stepwright::main()
}
