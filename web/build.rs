//! Each job has a stack of its own, so the script must be able to move the stack pointer.

fn main() {
    if std::env::var("CARGO_CFG_TARGET_FAMILY").is_ok_and(|family| family == "wasm") {
        println!("cargo::rustc-link-arg=--export=__stack_pointer");
    }
}
