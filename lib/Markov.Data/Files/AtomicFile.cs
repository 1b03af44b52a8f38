using System.Text;

namespace Markov.Data;

/// <summary>
/// Writes files and folders so that a reader, or a crash, sees either all of the change or none of it.
/// </summary>
internal static class AtomicFile
{
    /// <summary>Writes text as UTF-8, with no byte-order mark.</summary>
    public static void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    /// <summary>
    /// Gives a file this content, keeping its permissions and any link to it. An identical file is left alone.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="content">All that it is to hold.</param>
    /// <param name="overwrite">Whether it may hold something else now.</param>
    /// <param name="createFolder">Whether a missing folder is made, or is an error.</param>
    /// <exception cref="MarkovException">The file is read-only.</exception>
    /// <exception cref="IOException">It cannot be written, or is there and may not be overwritten.</exception>
    public static void Write(string path, ReadOnlySpan<byte> content, bool overwrite = true, bool createFolder = true)
    {
        if (Holds(path, content))
        {
            return;
        }

        var file = BehindLinks(path);
        if (file.Exists && file.IsReadOnly)
        {
            throw new MarkovException($"{path} is read-only, so it was left as it is. Make it writable and try again.");
        }

        if (createFolder)
        {
            file.Directory?.Create();
        }

        var draft = DraftBeside(file.FullName);
        try
        {
            WriteDraft(draft, content, file);
            File.Move(draft, file.FullName, overwrite);
        }
        finally
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
        }
    }

    /// <summary>Whether the file exists with exactly this content.</summary>
    public static bool Holds(string path, ReadOnlySpan<byte> content)
    {
        var file = BehindLinks(path);
        return file.Exists && file.Length == content.Length && content.SequenceEqual(File.ReadAllBytes(file.FullName));
    }

    /// <summary>
    /// An unused hidden name on the same volume, where content is prepared before it is renamed into place.
    /// </summary>
    public static string DraftBeside(string path) =>
        Path.Combine(Path.GetDirectoryName(path) ?? path, $".draft-{Guid.NewGuid().ToString("N")[..8]}");

    private static FileInfo BehindLinks(string path)
    {
        var file = new FileInfo(path);
        return file.LinkTarget is null ? file : new FileInfo(file.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
    }

    private static void WriteDraft(string draft, ReadOnlySpan<byte> content, FileInfo replaced)
    {
        using var stream = new FileStream(draft, FileMode.CreateNew);
        if (replaced.Exists && !OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(stream.SafeFileHandle, replaced.UnixFileMode);
        }

        stream.Write(content);
        stream.Flush(flushToDisk: true);
    }
}
