using System.Text;

namespace Markov.Hosting;

/// <summary>
/// Writes files and folders so that a reader, or a crash, sees either all of the change or none of it.
/// </summary>
internal static class AtomicFile
{
    public static void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    /// <summary>
    /// Replaces a file's content, keeping its permissions and any link to it. An identical file is left alone.
    /// </summary>
    public static void Write(string path, ReadOnlySpan<byte> content)
    {
        var file = new FileInfo(path);
        if (file.LinkTarget is not null)
        {
            file = new FileInfo(file.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
        }

        if (Holds(file.FullName, content))
        {
            return;
        }

        if (file.Exists && file.IsReadOnly)
        {
            throw new HostingException(
                $"{path} is read-only, so it was left as it is. Make it writable and try again."
            );
        }

        file.Directory!.Create();
        var draft = DraftBeside(file.FullName);
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew))
            {
                if (file.Exists && !OperatingSystem.IsWindows())
                {
                    File.SetUnixFileMode(stream.SafeFileHandle, file.UnixFileMode);
                }

                stream.Write(content);
                stream.Flush(flushToDisk: true);
            }

            File.Move(draft, file.FullName, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    /// <summary>Whether the file exists with exactly this content.</summary>
    public static bool Holds(string path, ReadOnlySpan<byte> content) =>
        File.Exists(path) && content.SequenceEqual(File.ReadAllBytes(path));

    /// <summary>
    /// An unused hidden name on the same volume, where content is prepared before it is renamed into place.
    /// </summary>
    public static string DraftBeside(string path) =>
        Path.Combine(Path.GetDirectoryName(path)!, $".draft-{Guid.NewGuid().ToString("N")[..8]}");
}
