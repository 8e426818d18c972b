package io.github.mplus.internal.body.memory;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/** Keeps a body on the heap while there is room, and else in a temporary file. It never waits for another. */
public final class SpillBuffer {

    /** A body up to this size stays on the heap and is not counted. It is also the most that is read from a file at once. */
    public static final int CHUNK = 64 * 1024;

    private final BodyMemory shared;

    /** The bytes by where they start, until they go to the file. */
    private final NavigableMap<Long, byte[]> chunks = new TreeMap<>();

    /** Unlike a channel, this stays open when a thread that reads it is interrupted. */
    private @Nullable RandomAccessFile file;

    private @Nullable File undeleted;

    private long size;

    private long onHeap;

    private long onDisk;

    private boolean closed;

    SpillBuffer(BodyMemory shared) {
        this.shared = shared;
    }

    /** Adds bytes that nobody changes any more, and returns whether the heap or the disk had room for them. */
    public synchronized boolean append(byte[] chunk) throws IOException {
        long end = this.size + chunk.length;
        if (this.file == null && (end <= CHUNK || this.closed)) {
            this.chunks.put(this.size, chunk);
        } else if (this.file == null && this.shared.heap.take(end - this.onHeap)) {
            this.onHeap = end;
            this.chunks.put(this.size, chunk);
        } else if (!this.closed && this.shared.disk.take(end - this.onDisk)) {
            this.onDisk = end;
            RandomAccessFile out = this.file != null ? this.file : spill();
            out.seek(this.size);
            out.write(chunk);
        } else {
            return false;
        }
        this.size = end;
        return true;
    }

    /** Returns some of the bytes from a position on. */
    public synchronized ByteBuffer from(long position) throws IOException {
        if (this.file != null) {
            return ByteBuffer.wrap(read(this.file, position, Math.min(CHUNK, this.size - position)));
        }
        Map.Entry<Long, byte[]> chunk = Objects.requireNonNull(this.chunks.floorEntry(position));
        return ByteBuffer.wrap(chunk.getValue()).position((int) (position - chunk.getKey()));
    }

    /** Returns all bytes; callers must not change them. Those of a file are read anew each time. */
    public synchronized byte[] toArray() throws IOException {
        if (this.file != null) {
            return read(this.file, 0, this.size);
        }
        if (this.chunks.size() != 1) {
            ByteBuffer whole = ByteBuffer.allocate((int) this.size);
            this.chunks.values().forEach(whole::put);
            this.chunks.clear();
            this.chunks.put(0L, whole.array());
        }
        return this.chunks.firstEntry().getValue();
    }

    /** Lets go of the bytes. */
    public synchronized void discard() {
        this.chunks.clear();
        close();
    }

    /** Gives back the room, and takes none again. What is on the heap stays readable for work that outlives its request. */
    synchronized void close() {
        this.closed = true;
        try {
            if (this.file != null) {
                this.file.close();
            }
            if (this.undeleted != null) {
                Files.deleteIfExists(this.undeleted.toPath());
            }
        } catch (IOException ex) {
            LogFactory.getLog(SpillBuffer.class).warn("The temporary file of a request body cannot be removed", ex);
        }
        this.shared.heap.giveBack(this.onHeap);
        this.shared.disk.giveBack(this.onDisk);
        this.onHeap = 0;
        this.onDisk = 0;
    }

    /** The file is its owner's alone. Where the system allows, it loses its name at once, so that no crash leaves it. */
    private RandomAccessFile spill() throws IOException {
        File name =
                Files.createTempFile(this.shared.folder, "mplus-body-", null).toFile();
        this.undeleted = name;
        RandomAccessFile out = new RandomAccessFile(name, "rw");
        this.file = out;
        this.undeleted = name.delete() ? null : name;
        for (byte[] chunk : this.chunks.values()) {
            out.write(chunk);
        }
        this.chunks.clear();
        this.shared.heap.giveBack(this.onHeap);
        this.onHeap = 0;
        return out;
    }

    /** The JDK copies each read through native memory of its size, hence the pieces. */
    private byte[] read(RandomAccessFile in, long position, long length) throws IOException {
        if (this.closed) {
            throw new IOException("The request has ended, and the temporary file of its body is gone");
        }
        byte[] bytes = new byte[(int) length];
        in.seek(position);
        for (int at = 0; at < bytes.length; at += CHUNK) {
            in.readFully(bytes, at, Math.min(CHUNK, bytes.length - at));
        }
        return bytes;
    }
}
