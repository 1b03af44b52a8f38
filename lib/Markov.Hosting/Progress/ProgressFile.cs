using Markov.Checks;

namespace Markov.Hosting;

/// <summary>
/// A student's record on disk. It is replaced by renaming, so a crash or a full disk leaves the earlier one whole.
/// Writers take turns by holding a second file open, which the system lets go of when a process dies.
/// </summary>
/// <param name="folder">A folder for this alone.</param>
internal sealed class ProgressFile(string folder) : IProgressStore
{
    private const string Damaged = "damaged-";
    private const int PauseMilliseconds = 10;
    private const int TriesForTheLock = 1000;
    private const int TriesWhileInUse = 100;
    private const int TriesAfterGivingUp = 5;

    // How Windows, Linux and macOS say that another process holds a file.
    private static readonly int[] InUseCodes = [unchecked((int)0x80070020), unchecked((int)0x80070021), 11, 35];

    private bool hasGivenUp;

    public string Place { get; } = Path.Combine(folder, "progress.json");

    public static ProgressFile Of(UserFolders folders) => new(folders.Progress);

    public string? Read() => Patiently(TriesWhileInUse, ReadIfThere);

    public int CountSetAside() => Patiently(TriesWhileInUse, CountDamaged);

    public IDisposable Lock() => Patiently(TriesForTheLock, OpenLock);

    public void Write(string text) => Patiently(TriesWhileInUse, () => Replace(text));

    public string SetAside() => Patiently(TriesWhileInUse, MoveAside);

    public string Backup(string text) => Patiently(TriesWhileInUse, () => WriteBackup(text));

    // On Windows a file cannot be replaced while another kernel or a virus scanner reads it, and access is "denied".
    private static bool MayPass(Exception error) =>
        InUseCodes.Contains(error.HResult) || (OperatingSystem.IsWindows() && error is UnauthorizedAccessException);

    // A file that grows past the user's limit is reported as an argument out of range.
    private static bool IsOfTheDisk(Exception error) =>
        error is IOException or UnauthorizedAccessException or MarkovException or ArgumentException;

    private string? ReadIfThere()
    {
        try
        {
            return File.ReadAllText(Place);
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            return null;
        }
    }

    private int CountDamaged() => Directory.Exists(folder) ? Directory.GetFiles(folder, $"{Damaged}*.json").Length : 0;

    private FileStream OpenLock()
    {
        Directory.CreateDirectory(folder);
        return new(Path.Combine(folder, "lock"), FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
    }

    private string Replace(string text)
    {
        // Under the lock, any draft is one that a crash left behind.
        Array.ForEach(Directory.GetFiles(folder, ".draft-*"), File.Delete);
        AtomicFile.Write(Place, text);
        hasGivenUp = false;
        return Place;
    }

    private string MoveAside()
    {
        var aside = FreeName.Numbered(Path.Combine(folder, Damaged), ".json");
        File.Move(Place, aside);
        return aside;
    }

    private string WriteBackup(string text)
    {
        var backup = FreeName.Numbered(Path.Combine(folder, "before-reset-"), ".json");
        AtomicFile.Write(backup, text);
        return backup;
    }

    // After one long wait in vain the waits are short, so that a stuck file does not slow every check.
    private T Patiently<T>(int tries, Func<T> attempt)
    {
        for (var left = hasGivenUp ? TriesAfterGivingUp : tries; ; left--)
        {
            try
            {
                return attempt();
            }
            catch (Exception error) when (left > 0 && MayPass(error))
            {
                Thread.Sleep(PauseMilliseconds);
            }
            catch (Exception error) when (IsOfTheDisk(error))
            {
                hasGivenUp = true;
                throw new IOException($"{error.Message.TrimEnd('.')}.", error);
            }
        }
    }
}
