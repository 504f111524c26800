package katadriver.run;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** One script, with its limits. The format is in the judge's calls/src/wire.rs. */
final class Job {
    final boolean isCareful;
    final boolean keepsObjects;
    final boolean isWeighed;
    final boolean reloads;
    final long stepBudget;
    final long memoryBytes;
    final int callMillis;
    final int[] marks;
    final int length;
    final Call calls;

    /** Reads the next job of a batch. */
    Job(ByteBuffer batch) {
        int flags = batch.get();
        isCareful = (flags & 1) != 0;
        keepsObjects = (flags & 2) != 0;
        isWeighed = (flags & 4) != 0;
        reloads = (flags & 8) != 0;
        int callBytes = 4 * (1 + batch.get());
        stepBudget = unsigned(batch.getLong());
        memoryBytes = unsigned(batch.getLong());
        callMillis = (int) Math.min(Integer.toUnsignedLong(batch.getInt()), Integer.MAX_VALUE);
        marks = new int[batch.getInt()];
        for (int place = 0; place < marks.length; place++) {
            marks[place] = batch.getInt();
        }
        length = batch.getInt();
        int firstCall = skip(batch, length * callBytes);
        String[] texts = new String[batch.getInt()];
        for (int place = 0; place < texts.length; place++) {
            int bytes = batch.getInt();
            texts[place] = new String(batch.array(), skip(batch, bytes), bytes, StandardCharsets.UTF_8);
        }
        calls = new Call(batch.array(), firstCall, callBytes, texts);
    }

    private static long unsigned(long number) {
        return number < 0 ? Long.MAX_VALUE : number;
    }

    /** Returns where the bytes start. */
    private static int skip(ByteBuffer batch, int bytes) {
        int start = batch.position();
        batch.position(start + bytes);
        return start;
    }
}
