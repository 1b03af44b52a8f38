using System.IO.Compression;

namespace Markov.Classroom;

/// <summary>One file that was handed in.</summary>
/// <param name="Path">The way to it, from the argument that led there through folders and archives.</param>
/// <param name="Modified">When it was last changed.</param>
/// <param name="Cells">Its cells, if it is a notebook.</param>
/// <param name="Trouble">Otherwise what is wrong with it, completing "The file …".</param>
internal sealed record Upload(
    IReadOnlyList<string> Path,
    DateTime Modified,
    IReadOnlyList<Cell>? Cells,
    string? Trouble
)
{
    public string Label => string.Join('/', Path);
}

/// <summary>
/// Reads files, folders and zips. Nothing is unpacked to disk, so no entry's name can lead anywhere, and nothing is
/// changed.
/// </summary>
/// <param name="skipped">
/// Full paths to leave out, such as the master and the results, where they lie among the submissions.
/// </param>
internal sealed class Intake(params string[] skipped)
{
    public const int MostFileBytes = 30 << 20;
    private const int DeepestArchive = 3;

    // Everyone has the handout's prose, so it is held once.
    private readonly HashSet<string> texts = [];
    private readonly List<Upload> uploads = [];

    /// <exception cref="HostingException">A path does not exist, or there is no file at all.</exception>
    public IReadOnlyList<Upload> Read(IEnumerable<string> paths)
    {
        foreach (var path in paths.DistinctBy(Path.GetFullPath))
        {
            var item = Find(path);
            Visit(
                item.ResolveLinkTarget(returnFinalTarget: true) ?? item,
                [.. path.Split('/', '\\').Where((part, i) => part != "." && (part.Length > 0 || i == 0))]
            );
        }

        return uploads.Count > 0
            ? uploads
            : throw new HostingException(
                "There is no file in what was named. Give the platform's zip, or the notebooks, or their folder."
            );
    }

    private static FileSystemInfo Find(string path)
    {
        if (Directory.Exists(path))
        {
            return new DirectoryInfo(path);
        }

        return File.Exists(path)
            ? new FileInfo(path)
            : throw new HostingException(
                $"There is no file or folder {path}. "
                    + $"Check the name; the current folder is {Environment.CurrentDirectory}."
            );
    }

    private static string[] Parts(string path) => path.Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries);

    private static bool IsLitter(string name) =>
        name is "__MACOSX" or ".DS_Store" or ".ipynb_checkpoints" or "Thumbs.db" or "desktop.ini" or ".git" or ".vscode"
        || name.StartsWith("._", StringComparison.Ordinal);

    private void Visit(FileSystemInfo item, string[] path)
    {
        try
        {
            if (item.LinkTarget is not null)
            {
                Refuse(path, "is a link, which is not followed.");
            }
            else if (item is DirectoryInfo folder)
            {
                var children = folder
                    .EnumerateFileSystemInfos()
                    .Where(child => !IsLitter(child.Name) && !skipped.Contains(child.FullName));
                children
                    .OrderBy(child => child.Name, StringComparer.Ordinal)
                    .ToList()
                    .ForEach(child => Visit(child, [.. path, child.Name]));
            }
            else
            {
                // A pipe has no length either, and opening it would wait for ever.
                using var stream =
                    ((FileInfo)item).Length == 0 ? new MemoryStream() : (Stream)File.OpenRead(item.FullName);
                Take(stream, path, item.LastWriteTime, null, 0);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            Refuse(path, $"cannot be read: {error.Message}");
        }
    }

    private void Take(Stream stream, string[] path, DateTime modified, Allowance? outer, int depth)
    {
        var head = new byte[4];
        stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false);
        stream.Position = 0;
        if (Recognition.IsZip(head))
        {
            Unpack(stream, path, outer, depth + 1);
        }
        else if (stream.Length > MostFileBytes)
        {
            RefuseLarge(path);
        }
        else
        {
            var content = new byte[stream.Length];
            stream.ReadExactly(content);
            try
            {
                uploads.Add(
                    new(
                        path,
                        modified,
                        [.. Recognition.Cells(content).Select(cell => cell with { Source = Shared(cell.Source) })],
                        null
                    )
                );
            }
            catch (FormatException error)
            {
                uploads.Add(new(path, modified, null, error.Message));
            }
        }
    }

    private void Unpack(Stream stream, string[] path, Allowance? outer, int depth)
    {
        // One student's archive has a small allowance of its own, so that it cannot use up the class's.
        var allowance = outer is { IsPersonal: true }
            ? outer
            : new Allowance(IsPersonal: depth > 1 || Sender.Of(path) is not null);
        var before = uploads.Count;
        try
        {
            using var archive = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
            if (depth > DeepestArchive || !allowance.Admits(archive.Entries.Count))
            {
                Refuse(path, "is an archive with too many files, or too many archives inside one another.");
            }
            else if (archive.GetEntry("[Content_Types].xml") is not null)
            {
                Refuse(path, "is an office document, which cannot be run. Hand in the .ipynb file itself.");
            }
            else
            {
                foreach (
                    var entry in archive.Entries.Where(entry =>
                        entry.FullName is not ("" or [.., '/' or '\\']) && !Parts(entry.FullName).Any(IsLitter)
                    )
                )
                {
                    Extract(entry, [.. path, .. Parts(entry.FullName.Clip(500))], allowance, depth);
                }
            }
        }
        catch (Exception error) when (error is InvalidDataException or IOException or ArgumentException)
        {
            Refuse(path, "is a zip that is cut short or damaged.");
        }

        if (uploads.Count == before)
        {
            Refuse(path, "is a zip with nothing in it.");
        }
    }

    private void Extract(ZipArchiveEntry entry, string[] path, Allowance allowance, int depth)
    {
        if (entry.Length > MostFileBytes)
        {
            RefuseLarge(path);
        }
        else if (!allowance.Admits(bytes: entry.Length))
        {
            Refuse(path, "was not unpacked, since its archive holds too much.");
        }
        else if (entry.IsEncrypted)
        {
            Refuse(path, "is locked with a password.");
        }
        else
        {
            try
            {
                // No more is read than the entry declares, whatever it would unpack to.
                var content = new byte[entry.Length];
                using var packed = entry.Open();
                packed.ReadExactly(content);
                Take(new MemoryStream(content), path, entry.LastWriteTime.DateTime, allowance, depth);
            }
            catch (Exception error)
                when (error is InvalidDataException or IOException or NotSupportedException or OverflowException)
            {
                Refuse(path, "cannot be unpacked: it is damaged, or packed by an unusual method.");
            }
        }
    }

    private string Shared(string text) => texts.Add(text) || !texts.TryGetValue(text, out var held) ? text : held;

    private void RefuseLarge(string[] path) =>
        Refuse(path, $"is larger than {MostFileBytes >> 20} MB. Clear the notebook's outputs and hand it in again.");

    private void Refuse(string[] path, string trouble) => uploads.Add(new(path, default, null, trouble));

    private sealed record Allowance(bool IsPersonal)
    {
        private long filesLeft = IsPersonal ? 2_000 : 50_000;
        private long bytesLeft = IsPersonal ? 200L << 20 : 8L << 30;

        public bool Admits(int files = 0, long bytes = 0) => (filesLeft -= files) >= 0 && (bytesLeft -= bytes) >= 0;
    }
}
