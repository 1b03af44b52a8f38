using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;

namespace Markov.Classroom;

/// <summary>
/// What a process has used: processor time so far, and its memory and threads now. All are 0 once it has ended.
/// </summary>
internal readonly record struct Usage(double Seconds, long Bytes, int Threads);

/// <summary>Measures a worker from outside.</summary>
/// <param name="started">The process that was started.</param>
/// <param name="isWrapped">Whether that is bubblewrap, whose grandchild is the worker.</param>
internal sealed class ProcessMeter(Process started, bool isWrapped)
{
    // Places in /proc/PID/stat, counted from the field after the name. Times are in hundredths of a second.
    private const int Parent = 1,
        UserTime = 11,
        SystemTime = 12,
        ThreadCount = 17,
        ResidentPages = 21;

    private readonly int id = isWrapped ? ChildOf(ChildOf(started.Id)) : started.Id;

    public Usage Read()
    {
        if (OperatingSystem.IsLinux())
        {
            return Status(id) is { } fields
                ? new(
                    (Number(fields[UserTime]) + Number(fields[SystemTime])) / 100.0,
                    Number(fields[ResidentPages]) * Environment.SystemPageSize,
                    (int)Number(fields[ThreadCount])
                )
                : default;
        }

        try
        {
            started.Refresh();
            return new(started.TotalProcessorTime.TotalSeconds, started.WorkingSet64, started.Threads.Count);
        }
        catch (Exception error) when (error is InvalidOperationException or Win32Exception)
        {
            return default;
        }
    }

    /// <summary>
    /// The longest that any of its threads has been ready to run with no core free, where the system says. That is not
    /// the student's doing.
    /// </summary>
    public double SecondsQueued()
    {
        try
        {
            return !OperatingSystem.IsLinux()
                ? 0
                : Directory
                    .GetDirectories(Invariant($"/proc/{id}/task"))
                    .Select(thread => Number(File.ReadAllText($"{thread}/schedstat").Split(' ')[1]))
                    .DefaultIfEmpty()
                    .Max() / 1e9;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return 0;
        }
    }

    private static long Number(string digits) => long.Parse(digits, CultureInfo.InvariantCulture);

    private static string[]? Status(int process)
    {
        try
        {
            var text = File.ReadAllText(Invariant($"/proc/{process}/stat"));
            return text[(text.LastIndexOf(')') + 2)..].Split(' ');
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    // Not every kernel lists a process's children.
    private static int ChildOf(int parent)
    {
        var list = Invariant($"/proc/{parent}/task/{parent}/children");
        var candidates = File.Exists(list)
            ? File.ReadAllText(list).Split(' ')
            : Directory.GetDirectories("/proc").Select(Path.GetFileName);
        var child = candidates
            .Select(name => int.TryParse(name, CultureInfo.InvariantCulture, out var id) ? id : 0)
            .FirstOrDefault(id => Status(id) is { } fields && Number(fields[Parent]) == parent);
        return child > 0 ? child : throw new IOException("The worker is not in the list of processes.");
    }
}
