using System.Text;

namespace Markov.Data;

/// <summary>
/// A file that can be read as often as needed: from memory if it is small, and otherwise from the disk each time.
/// </summary>
internal sealed class TextFile
{
    private const int HeldInMemory = 8 << 20;
    private const int LongestLine = 20_000_000;
    private readonly Func<Stream> open;
    private readonly Lazy<(Encoding Encoding, string? Note)> decoding;

    static TextFile() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    private TextFile(Func<Stream> open, long length, ReadOptions options)
    {
        (this.open, Length, Options) = (open, length, options);
        decoding = new(ChooseEncoding);
    }

    public long Length { get; }

    public ReadOptions Options { get; }

    /// <summary>What was assumed about the encoding, if the file does not settle it.</summary>
    public IEnumerable<string> Notes => decoding.Value.Note is { } note ? [note] : [];

    /// <summary>Whether the file starts as a zip (xlsx) or a compound document (xls) does.</summary>
    public bool IsWorkbook => Head(4) is [0x50, 0x4B, 3, 4] or [0xD0, 0xCF, 0x11, 0xE0];

    public static TextFile Of(string text, ReadOptions options) => Of(Encoding.UTF8.GetBytes(text), options);

    public static TextFile At(string path, ReadOptions options)
    {
        if (!File.Exists(path))
        {
            throw NotFound(path);
        }

        try
        {
            var fullPath = Path.GetFullPath(path);
            using var stream = OpenShared(fullPath);
            if (stream.CanSeek && stream.Length > HeldInMemory)
            {
                return new(() => OpenShared(fullPath), stream.Length, options);
            }

            using var copy = new MemoryStream();
            stream.CopyTo(copy);
            return Of(copy.ToArray(), options);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new MarkovException(
                $"{path} cannot be read: {error.Message} Close it in other programs and check your permissions.",
                error
            );
        }
    }

    public Stream Open() => open();

    /// <summary>
    /// The lines, whatever ends them. Progress is reported as the share of the file that has gone by.
    /// </summary>
    public IEnumerable<string> Lines()
    {
        using var stream = open();
        using var reader = new StreamReader(
            stream,
            decoding.Value.Encoding,
            detectEncodingFromByteOrderMarks: true,
            bufferSize: 1 << 16
        );
        var (number, sinceReport) = (0, 0);
        while (reader.ReadLine() is { } line)
        {
            number++;
            if (line.Length > LongestLine || line.AsSpan().ContainsAny('\0', '\uFFFD'))
            {
                throw new MarkovException(
                    line.Length > LongestLine
                        ? $"Line {number} is past the limit of {Wording.Count(LongestLine, "character")}. "
                            + $"Write one row per line."
                        : $"Line {number} holds bytes that are not text in {reader.CurrentEncoding.WebName}. "
                            + $"Save the file as CSV in UTF-8, or name its encoding with {Options.EncodingOption}."
                );
            }

            if ((sinceReport += line.Length + 1) > 1 << 18)
            {
                sinceReport = 0;
                Work.Checkpoint();
                Options.Progress?.Invoke((double)stream.Position / Length);
            }

            // Joined files carry a byte-order mark in the middle, and web pages leave zero-width spaces and the like.
            yield return line.AsSpan().ContainsAny('\uFEFF', '\u200B', '\u001A')
                ? string.Concat(line.Split('\uFEFF', '\u200B', '\u001A'))
                : line;
        }
    }

    private static TextFile Of(byte[] bytes, ReadOptions options) =>
        new(() => new MemoryStream(bytes, writable: false), bytes.Length, options);

    // A spreadsheet program keeps the file open for writing while it shows it.
    private static FileStream OpenShared(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

    private static MarkovException NotFound(string path)
    {
        if (string.IsNullOrWhiteSpace(path) || path.AsSpan().ContainsAny('\n', '\0'))
        {
            return new(
                $"{Wording.Quote(path)} is not the name of a file. "
                    + $"Pasted text goes to Chain.Discrete, Chain.Continuous or Csv.Parse."
            );
        }

        if (Directory.Exists(path))
        {
            return new($"{path} is a folder. Name a file in it.");
        }

        var folder = Path.GetDirectoryName(Path.GetFullPath(path));
        var neighbours = Directory.Exists(folder)
            ? Directory.EnumerateFiles(folder, "*", new EnumerationOptions()).Select(file => Path.GetFileName(file))
            : [];
        return new(
            $"There is no file {path}.{Wording.DidYouMean(Path.GetFileName(path), neighbours)} It was "
                + $"looked for in {folder}."
        );
    }

    private static Encoding EncodingNamed(string name)
    {
        try
        {
            return int.TryParse(name, out var page) ? Encoding.GetEncoding(page) : Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new MarkovException(
                $"{Wording.Quote(name)} is not an encoding. "
                    + "Name one such as utf-8, windows-1250, windows-1251 or shift_jis.",
                error
            );
        }
    }

    private byte[] Head(int count)
    {
        using var stream = open();
        var head = new byte[count];
        return head[..stream.ReadAtLeast(head, count, throwOnEndOfStream: false)];
    }

    private (Encoding, string?) ChooseEncoding()
    {
        if (Options.Encoding is { } name)
        {
            return (EncodingNamed(name), null);
        }

        // The reader itself follows a byte-order mark.
        var head = Head(4096);
        if (head is [0xEF, 0xBB, 0xBF, ..] or [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] or [0, 0, 0xFE, 0xFF, ..])
        {
            return (Encoding.UTF8, null);
        }

        // Without one, UTF-16 shows in the zero half of every ASCII character.
        var evenZeros = head.Where((value, i) => value == 0 && i % 2 == 0).Count();
        var oddZeros = head.Where((value, i) => value == 0 && i % 2 == 1).Count();
        if (8 * Math.Abs(oddZeros - evenZeros) > head.Length)
        {
            return (oddZeros > evenZeros ? Encoding.Unicode : Encoding.BigEndianUnicode, null);
        }

        if (IsUtf8())
        {
            return (Encoding.UTF8, null);
        }

        var note =
            "The file is not UTF-8, and was read as Windows-1252 (Western European). "
            + $"If names look wrong, pass {Options.EncodingOption} or the like.";
        return (Encoding.GetEncoding(1252), note);
    }

    /// <summary>
    /// Whether most of what is not ASCII is UTF-8. A stray byte in such a file is reported, and does not garble the
    /// rest.
    /// </summary>
    private bool IsUtf8()
    {
        using var reader = new StreamReader(open(), Encoding.UTF8);
        var (letters, good, bad) = (new char[1 << 15], 0L, 0L);
        while (reader.Read(letters) is > 0 and var read)
        {
            foreach (var letter in Ascii.IsValid(letters.AsSpan(0, read)) ? [] : letters.AsSpan(0, read))
            {
                if (letter == '\uFFFD')
                {
                    bad++;
                }
                else if (!char.IsAscii(letter))
                {
                    good++;
                }
            }
        }

        return good >= bad;
    }
}
