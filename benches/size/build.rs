fn main() {
    // On an AVR, avr-gcc brings the part's own layout and start-up code.
    if std::env::var("CARGO_CFG_TARGET_ARCH").is_ok_and(|arch| arch != "avr") {
        println!("cargo::rustc-link-arg-bins=-T{}/link.x", env!("CARGO_MANIFEST_DIR"));
    }
}
