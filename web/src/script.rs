//! The functions of the page's script that the game calls.
//!
//! Text goes to the script as a pointer and a length. The script answers with a length, and the
//! game then fetches the [`message`].

use std::time::Duration;

use zeiger::browser::{Page, StorageError};

mod imported {
    // Only `copy_message` writes to memory, and only as many bytes as it is told to.
    #[link(wasm_import_module = "page")]
    unsafe extern "C" {
        pub safe fn copy_message(into: *mut u8, length: usize);
        pub safe fn show(frame: *const u8, length: usize);
        pub safe fn report_panic(text: *const u8, length: usize);
        pub safe fn pause();
        pub safe fn now() -> f64;
        pub safe fn wall_time() -> f64;
        pub safe fn today() -> usize;
        /// Negative if there is nothing.
        pub safe fn stored(name: *const u8, length: usize) -> isize;
        /// With a line for each.
        pub safe fn stored_names() -> usize;
        /// 0 if it is stored, 1 if the storage is full, and 2 if it is refused.
        pub safe fn store(name: *const u8, length: usize, text: *const u8, size: usize) -> u32;
        pub safe fn remove(name: *const u8, length: usize);
        pub safe fn download(name: *const u8, length: usize, bytes: *const u8, size: usize);
    }
}

pub fn message(length: usize) -> Vec<u8> {
    let mut bytes = vec![0; length];
    imported::copy_message(bytes.as_mut_ptr(), length);
    bytes
}

fn text(length: usize) -> String {
    String::from_utf8_lossy(&message(length)).into_owned()
}

pub fn show(frame: &[u8]) {
    imported::show(frame.as_ptr(), frame.len());
}

pub fn report_panic(text: &str) {
    imported::report_panic(text.as_ptr(), text.len());
}

fn from_milliseconds(milliseconds: f64) -> Duration {
    Duration::try_from_secs_f64(milliseconds / 1000.0).unwrap_or_default()
}

pub struct Script;

impl Page for Script {
    fn now(&self) -> Duration {
        from_milliseconds(imported::now())
    }

    fn wall_time(&self) -> Duration {
        from_milliseconds(imported::wall_time())
    }

    fn today(&self) -> String {
        text(imported::today())
    }

    fn let_the_page_run(&self) {
        imported::pause();
    }

    fn stored(&self, name: &str) -> Option<String> {
        imported::stored(name.as_ptr(), name.len()).try_into().ok().map(text)
    }

    fn stored_names(&self) -> Vec<String> {
        text(imported::stored_names()).lines().map(String::from).collect()
    }

    fn store(&self, name: &str, text: &str) -> Result<(), StorageError> {
        match imported::store(name.as_ptr(), name.len(), text.as_ptr(), text.len()) {
            0 => Ok(()),
            1 => Err(StorageError::Full),
            _ => Err(StorageError::Refused),
        }
    }

    fn remove(&self, name: &str) {
        imported::remove(name.as_ptr(), name.len());
    }

    fn download(&self, name: &str, bytes: &[u8]) {
        imported::download(name.as_ptr(), name.len(), bytes.as_ptr(), bytes.len());
    }
}
