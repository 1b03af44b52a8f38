namespace Markov.Hosting;

/// <summary>What laying out the course did with one file.</summary>
internal enum FileChange
{
    Added,
    Updated,
    Current,

    /// <summary>The student has changed it, so it was left alone.</summary>
    Kept,
}

/// <summary>One file of a student's copy.</summary>
/// <param name="Name">Its path in the copy.</param>
/// <param name="Change">What was done with it.</param>
/// <param name="NewVersion">
/// For a kept file that the course has changed too: where the course's version was put.
/// </param>
internal sealed record CopiedFile(string Name, FileChange Change, string? NewVersion = null);

/// <summary>
/// Lays out a student's copy of the course, or brings one up to date. It deletes nothing, and replaces only what it
/// wrote itself.
/// </summary>
internal static class CourseCopy
{
    public const string RecordName = ".markov-course.json";

    private static readonly string[] Folders = ["notebooks", "data", "docs"];

    public static IReadOnlyList<CopiedFile> Write(CourseFolder source, string folder, bool withMasters)
    {
        if (
            Paths.Relative(source.Root, folder) == "."
            || Folders.Any(name => Paths.IsWithin(Path.Combine(source.Root, name), folder))
        )
        {
            throw new HostingException(
                $"{folder} is part of the course that would be copied. "
                    + $"Name a folder outside it, or run `start` to work in place."
            );
        }

        var record = new FileRecord(folder, RecordName);
        var files = new List<CopiedFile>();
        foreach (var (name, content) in Contents(source, withMasters))
        {
            var change = Place(folder, name, content, record);
            var bothChanged = change == FileChange.Kept && !record.Has(name, content);
            files.Add(new CopiedFile(name, change, bothChanged ? PlaceBeside(folder, name, content, record) : null));
            record.Set(name, content);
        }

        record.Save();
        return files;
    }

    private static IEnumerable<(string Name, byte[] Content)> Contents(CourseFolder source, bool withMasters)
    {
        var paths = Folders
            .Select(name => Path.Combine(source.Root, name))
            .Where(Directory.Exists)
            .SelectMany(folder => Directory.EnumerateFiles(folder, "*", SearchOption.AllDirectories))
            .Append(Path.Combine(source.Root, "LICENSE"))
            .Where(path =>
                File.Exists(path)
                && !Paths.IsHidden(Paths.Relative(source.Root, path))
                && Path.GetExtension(path) != ".dib"
            )
            .Where(path =>
                !Paths.IsWithin(source.Assets, path) && (withMasters || !Paths.IsWithin(source.Masters, path))
            );
        return paths
            .Order(StringComparer.Ordinal)
            .Select(path => (Paths.Relative(source.Root, path), File.ReadAllBytes(path)))
            .Concat([
                ("README.md", Resource.Bytes("student-readme.md")),
                (".vscode/extensions.json", Resource.Bytes("extensions.json")),
                ("notebooks/.gitignore", Resource.Bytes("notebooks.gitignore")),
            ]);
    }

    private static FileChange Place(string folder, string name, byte[] content, FileRecord record)
    {
        var path = Path.Combine(folder, name);
        var change = ChangeTo(path, content, name, record);
        if (change is FileChange.Added or FileChange.Updated)
        {
            AtomicFile.Write(path, content);
        }

        return change;
    }

    private static FileChange ChangeTo(string path, byte[] content, string name, FileRecord record)
    {
        if (!Path.Exists(path))
        {
            return FileChange.Added;
        }

        if (AtomicFile.Holds(path, content))
        {
            return FileChange.Current;
        }

        return record.IsUntouched(name) ? FileChange.Updated : FileChange.Kept;
    }

    // The student may have worked in an earlier update's .new file too.
    private static string PlaceBeside(string folder, string name, byte[] content, FileRecord record)
    {
        var extension = Path.GetExtension(name);
        var beside = Enumerable
            .Range(1, int.MaxValue)
            .Select(number => $"{name[..^extension.Length]}.new{(number == 1 ? null : number)}{extension}")
            .First(candidate => Place(folder, candidate, content, record) != FileChange.Kept);
        record.Set(beside, content);
        return beside;
    }
}
