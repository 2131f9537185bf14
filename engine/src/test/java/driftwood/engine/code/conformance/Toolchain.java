package driftwood.engine.code.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import driftwood.engine.platform.Platform;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The real compiler that defines a platform, and what runs its binaries here. */
enum Toolchain {
    X86_64(Platform.X86_64, "g++ -std=c++20 -O0", "", 500),
    X87(Platform.X87, "i686-linux-gnu-g++ -std=gnu++20 -O0 -static", "qemu-i386", 500),
    ARM64(Platform.ARM64, "clang++ --target=aarch64-linux-gnu -std=c++20 -O0 -static", "qemu-aarch64", 500),
    AVR(Platform.AVR, "avr-g++ -mmcu=atmega328p -O0", "simavr -m atmega328p -f 16000000", 40);

    /** Sends standard output to the serial port, and ends the simulation after main. */
    private static final String AVR_SUPPORT = """
            #include <avr/interrupt.h>
            #include <avr/sleep.h>
            static int put(char c, FILE*) { while (!(UCSR0A & (1 << UDRE0))); UDR0 = c; return 0; }
            static FILE serial;
            __attribute__((constructor)) static void before() { UCSR0B = 1 << TXEN0; fdev_setup_stream(&serial, put, 0, _FDEV_SETUP_WRITE); stdout = &serial; }
            __attribute__((destructor)) static void after() { cli(); sleep_mode(); }
            """;

    final Platform platform;
    /** How many statements one program has room for. */
    final int batch;

    private final String compiler;
    private final String runner;

    Toolchain(Platform platform, String compiler, String runner, int batch) {
        this.platform = platform;
        this.compiler = compiler;
        this.runner = runner;
        this.batch = batch;
    }

    List<String> run(String source, Path folder) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("program.cpp"), source + (this == AVR ? AVR_SUPPORT : ""));
        execute(compiler + " -w program.cpp -o program", folder);
        String output = execute(runner + " ./program", folder);
        // simavr colours each line, shows its end as a dot, and reports what it loads.
        return this == AVR
                ? output.replaceAll("\033\\[\\d*m", "")
                        .lines()
                        .filter(line -> line.endsWith("."))
                        .map(line -> line.substring(0, line.length() - 1))
                        .toList()
                : output.lines().toList();
    }

    void checkSyntax(String source, Path folder) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("program.cpp"), source);
        execute(compiler + " -w -fsyntax-only program.cpp", folder);
    }

    private static String execute(String command, Path folder) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(("timeout 300 " + command).split(" +", -1))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as("%s%n%.2000s", command, output).isZero();
        return output;
    }
}
