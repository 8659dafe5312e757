// What scripts/setup.sh says on machines where it cannot go on. Shell functions stand in for their tools.
import { spawnSync } from "node:child_process";
import { expect, test } from "@playwright/test";

function setUp(machine, step) {
  const env = { ...process.env, LEXLAB_TOOLCHAIN: "" };
  return spawnSync("bash", ["-c", `source scripts/setup.sh; ${machine}; ${step}`], { encoding: "utf8", env });
}

const OLD_RUST = "rustc() { echo rustc 1.75.0; }";
const lacking = (tool) => `has() { [[ $1 != ${tool} ]]; }`;

for (const [name, machine, step, advice] of [
  ["Ubuntu's Rust", `${OLD_RUST}; ${lacking("rustup")}; is_debian() { false; }`, "need_rust", "with rustup"],
  ["an old rustup", `${OLD_RUST}; rustup() { :; }`, "need_rust", "rustup update stable"],
  ["an old Node.js", "node() { echo v18.19.1; }", "need_packages", "install Node.js 20 or later"],
  ["no apt-get", lacking("apt-get"), 'apt_install "a C compiler" build-essential', "install a C compiler"],
  ["a tool that does not compile", "env() { false; }", "need_cargo_tool none 1.0 1 none", "install none 1.0"],
]) {
  test(`with ${name}, set-up says what to install`, () => {
    const { status, stderr } = setUp(machine, step);
    expect([status, stderr]).toEqual([1, expect.stringContaining(advice)]);
  });
}

test("libdeflate is kept from a target feature only where the compiler lacks it", () => {
  expect(setUp("CC=false", "libdeflate_flags").stdout).toBe("-D__EVEX512__\n");
  expect(setUp("CC=true", "libdeflate_flags").stdout).toBe("");
});
