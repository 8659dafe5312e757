#![no_std]

pub use lexer_core::Dialect;

#[cfg(feature = "prove")]
#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    core::arch::wasm32::unreachable()
}
