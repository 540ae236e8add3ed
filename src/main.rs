//! The `zeiger` command.

fn main() -> std::process::ExitCode {
    zeiger::run()
}
