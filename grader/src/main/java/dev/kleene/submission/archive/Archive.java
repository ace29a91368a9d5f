package dev.kleene.submission.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kleene.text.CodePage;
import dev.kleene.text.English;
import dev.kleene.text.FileNames;
import dev.kleene.text.Unicode;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** An open zip. Nothing is unpacked to disk, so no name in it ever becomes a path. */
public final class Archive implements Closeable {
  private static final int MOST_DEPTH = 4;
  private static final int MOST_FOLDERS_DEEP = 64;
  private static final int MEGABYTES_IN_MEMORY = 64;

  /** A disk allows 255 characters, but a zip 65,535, and names are searched in quadratic time. */
  private static final int LONGEST_NAME = 400;

  private static final Pattern SEPARATOR = Pattern.compile("[/\\\\]");

  private final ZipFile zip;
  private final Allowance allowance;
  private final int depth;
  private final Folder root;
  private String doubt = "";

  private Archive(Item file, ZipFile zip, Allowance allowance, int depth) {
    this.zip = zip;
    this.allowance = allowance;
    this.depth = depth;
    this.root = new Folder(file.stem(), file.label(), file.place());
  }

  /** Whether a file that starts with these bytes is a zip, as a workbook or a document may be. */
  public static boolean isZip(byte[] start) {
    return start.length > 3 && start[0] == 'P' && start[1] == 'K' && start[2] < 8;
  }

  public static Archive open(Item file, Allowance allowance) throws IOException {
    int depth = file instanceof Entry entry ? entry.depth() + 1 : 1;
    if (depth > MOST_DEPTH) {
      throw new IOException("zips are nested deeper than the limit of " + MOST_DEPTH);
    }
    Archive archive = new Archive(file, zipOf(file), allowance, depth);
    try {
      List<ZipArchiveEntry> entries = Collections.list(archive.zip.getEntries());
      allowance.admit(entries.size());
      archive.addAll(entries);
      return archive;
    } catch (IOException e) {
      archive.close();
      throw e;
    }
  }

  /** The zip as a folder, named as the file less its extension. */
  public Item root() {
    return root;
  }

  /** Sentences on how the names were read, if they are not in Unicode; else empty. */
  public String doubt() {
    return doubt;
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private static ZipFile zipOf(Item file) throws IOException {
    ZipFile.Builder builder = ZipFile.builder();
    if (file instanceof DiskItem onDisk) {
      file.head(1); // Tells a file that cannot be opened from one that is damaged.
      builder.setPath(onDisk.path());
    } else {
      builder.setByteArray(file.whole(MEGABYTES_IN_MEMORY));
    }
    try {
      return builder.get();
    } catch (IOException | RuntimeException e) {
      throw new IOException("it is damaged, or is not a zip file", e);
    }
  }

  private void addAll(List<ZipArchiveEntry> entries) {
    ByteArrayOutputStream names = new ByteArrayOutputStream();
    for (ZipArchiveEntry entry : entries) {
      if (unicodeName(entry) == null) {
        names.writeBytes(entry.getRawName());
        names.write('\n');
      }
    }
    CodePage page =
        names.size() == 0 ? new CodePage(UTF_8, "") : CodePage.ofNames(names.toByteArray());
    doubt = page.doubt();
    for (ZipArchiveEntry entry : entries) {
      String name =
          Objects.requireNonNullElseGet(
              unicodeName(entry), () -> new String(entry.getRawName(), page.charset()));
      add(entry, Unicode.normalized(name, Normalizer.Form.NFC));
    }
  }

  private void add(ZipArchiveEntry entry, String name) {
    List<String> parts = new ArrayList<>();
    for (String part : SEPARATOR.split(name, MOST_FOLDERS_DEEP)) {
      if (!part.isEmpty() && !part.equals(".") && !part.equals("..")) {
        if (FileNames.isLitter(part)) {
          return;
        }
        parts.add(shortened(part));
      }
    }
    Folder folder = root;
    for (int i = 0; i < parts.size(); i++) {
      if (i < parts.size() - 1 || entry.isDirectory()) {
        folder = folder.subfolder(parts.get(i));
      } else {
        folder.children.add(new Entry(folder, parts.get(i), entry));
      }
    }
  }

  /** Both ends of a name say what the file is, so it is the middle that goes. */
  private static String shortened(String name) {
    return name.codePointCount(0, name.length()) <= LONGEST_NAME
        ? name
        : English.shorten(name, LONGEST_NAME / 2)
            + name.substring(name.offsetByCodePoints(name.length(), -LONGEST_NAME / 2));
  }

  /** Names may be UTF-8 whether or not the zip says so. Null for one that is not. */
  private static @Nullable String unicodeName(ZipArchiveEntry entry) {
    if (entry.getNameSource() != ZipArchiveEntry.NameSource.NAME) {
      return entry.getName();
    }
    String name = new String(entry.getRawName(), UTF_8);
    return name.indexOf('\uFFFD') < 0 ? name : null;
  }

  private static final class Folder implements Item {
    private final String name;
    private final String label;
    private final String place;
    private final List<Item> children = new ArrayList<>();
    private final Map<String, Folder> subfolders = new HashMap<>();

    Folder(String name, String label, String place) {
      this.name = name;
      this.label = label;
      this.place = place;
    }

    Folder subfolder(String child) {
      Folder folder = subfolders.get(child);
      if (folder == null) {
        folder = new Folder(child, label + "/" + child, place + "/" + child);
        subfolders.put(child, folder);
        children.add(folder);
      }
      return folder;
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public String label() {
      return label;
    }

    @Override
    public String place() {
      return place;
    }

    @Override
    public boolean isFolder() {
      return true;
    }

    @Override
    public List<Item> children() {
      return children.stream().sorted(Comparator.comparing(Item::name)).toList();
    }

    @Override
    public InputStream open() throws IOException {
      throw new IOException("it is a folder");
    }
  }

  private final class Entry implements Item {
    private final Folder parent;
    private final String name;
    private final ZipArchiveEntry entry;

    Entry(Folder parent, String name, ZipArchiveEntry entry) {
      this.parent = parent;
      this.name = name;
      this.entry = entry;
    }

    int depth() {
      return depth;
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public String label() {
      return parent.label + "/" + name;
    }

    @Override
    public String place() {
      return parent.place + "/" + name;
    }

    @Override
    public boolean isFolder() {
      return false;
    }

    @Override
    public List<Item> children() {
      return List.of();
    }

    @Override
    public InputStream open() throws IOException {
      if (entry.isUnixSymlink()) {
        throw new IOException("it is a link, not an ordinary file");
      } else if (!zip.canReadEntryData(entry)) {
        throw new IOException("it has a password, or is packed in an unknown way");
      }
      return new Unpacking(zip.getInputStream(entry), entry.getCrc());
    }
  }

  /**
   * Charges what it reads to the allowance, and checks the checksum, which the library does not.
   */
  private final class Unpacking extends FilterInputStream {
    private final CRC32 checksum = new CRC32();
    private final long expected;

    Unpacking(InputStream in, long expected) {
      super(in);
      this.expected = expected;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = length == 0 ? 0 : in.read(buffer, offset, length);
      if (count >= 0) {
        allowance.spend(count);
        checksum.update(buffer, offset, count);
      } else if (checksum.getValue() != expected) {
        throw new IOException("it is damaged");
      }
      return count;
    }
  }
}
