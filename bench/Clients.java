import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;

/** Calls the API on loopback. Arguments: port, a case with "lwa: 88", the number of clients, seconds. */
public final class Clients {
    private static final int VARIANTS = 50;

    private Clients() {}

    public static void main(String[] args) throws Exception {
        URI api = URI.create("http://127.0.0.1:" + Integer.parseInt(args[0]) + "/api/pruefen");
        String template = Files.readString(Path.of(args[1]));
        List<byte[]> cases = new ArrayList<>();
        List<byte[]> expected = new ArrayList<>();
        // Each variant has its own levels and hash, so an answer meant for another one never matches.
        for (int i = 0; i < VARIANTS; i++) {
            cases.add(template.replace("lwa: 88", "lwa: " + (80 + i / 5) + "." + i % 5)
                    .getBytes(UTF_8));
            expected.add(post(api, cases.get(i)));
        }
        long end = System.nanoTime() + Long.parseLong(args[3]) * 1_000_000_000;
        ConcurrentLinkedQueue<Long> times = new ConcurrentLinkedQueue<>();
        AtomicInteger next = new AtomicInteger();
        AtomicInteger errors = new AtomicInteger();
        AtomicInteger mixed = new AtomicInteger();
        Runnable client = () -> {
            for (long start = System.nanoTime(); start < end; start = System.nanoTime()) {
                int variant = next.getAndIncrement() % VARIANTS;
                try {
                    mixed.addAndGet(Arrays.equals(post(api, cases.get(variant)), expected.get(variant)) ? 0 : 1);
                    times.add(System.nanoTime() - start);
                } catch (IOException e) {
                    errors.incrementAndGet();
                }
            }
        };
        List<Thread> threads = new ArrayList<>();
        for (int i = 0; i < Integer.parseInt(args[2]); i++) {
            threads.add(new Thread(client));
            threads.get(i).start();
        }
        for (Thread thread : threads) {
            thread.join();
        }
        double[] ms = times.stream().mapToDouble(time -> time / 1e6).sorted().toArray();
        System.out.printf(
                "%d answers, median %.1f ms, 95 %% within %.1f ms, %d errors, %d mixed up%n",
                ms.length, ms[ms.length / 2], ms[ms.length * 95 / 100], errors.get(), mixed.get());
    }

    /** Throws for any status but 200. */
    private static byte[] post(URI api, byte[] body) throws IOException {
        HttpURLConnection call = (HttpURLConnection) api.toURL().openConnection();
        call.setDoOutput(true);
        call.setRequestProperty("Content-Type", "application/yaml");
        call.getOutputStream().write(body);
        try (var answer = call.getInputStream()) {
            return answer.readAllBytes();
        }
    }
}
