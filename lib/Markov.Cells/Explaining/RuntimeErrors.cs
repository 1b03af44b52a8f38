using System.Reflection;
using System.Text.RegularExpressions;
using Markov.Problems;

namespace Markov.Cells;

/// <summary>Words the errors of a running cell. It needs no compiler, so it serves the grader's worker and an app.</summary>
internal static partial class RuntimeErrors
{
    /// <summary>Set to 1, this environment variable adds the whole trace to an explanation.</summary>
    public const string TraceVariable = "MARKOV_TRACE";

    public const string Stopped = "Stopped. Your variables are kept.";

    private const int LongestMessage = 2000;

    public static bool WantsTrace => Environment.GetEnvironmentVariable(TraceVariable) == "1";

    /// <param name="thrown">What the cell threw.</param>
    /// <param name="lines">The student's lines that were running, the innermost first.</param>
    public static Explanation Explain(Exception thrown, IReadOnlyList<QuotedLine> lines)
    {
        var error = Unwrap(thrown);
        var isOurs = error is MarkovException or IGuardException or StoppedException or NotImplementedException;
        var name = isOurs ? null : error.GetType().Name;
        return new(Cause(error))
        {
            Lines = lines,
            Advice = Advice(error),
            Original = WantsTrace ? Trace(thrown) : name,
        };
    }

    /// <summary>The same in a few sentences, for a verdict on a function that was handed in.</summary>
    public static string InVerdict(Exception thrown, IReadOnlyList<QuotedLine> lines)
    {
        var error = Unwrap(thrown);
        var place = lines is [var line, ..] ? $"It stopped at {line.Place}: {line.InBrief()}." : null;
        var cause =
            error is MarkovException ? error.Message : $"Your code stopped with {error.GetType().Name}: {Cause(error)}";
        return string.Join(' ', new[] { cause, Advice(error), place }.OfType<string>());
    }

    /// <summary>The error itself, out of whatever only carried it from another thread or through reflection.</summary>
    public static Exception Unwrap(Exception error) => IGuardException.In(error) as Exception ?? Layers(error).Last();

    /// <summary>An error and those that it only carries, the outermost first.</summary>
    public static IEnumerable<Exception> Layers(Exception error)
    {
        yield return error;
        while (IsWrapper(error) && error.InnerException is { } inner)
        {
            yield return error = inner;
        }
    }

    /// <summary>What happened.</summary>
    public static string Cause(Exception error) =>
        error switch
        {
            GuardStoppedException or StoppedException => Stopped,
            TooDeepException => "A function kept calling itself, until there was no room for more calls.",
            InsufficientExecutionStackException => "Calls were nested until there was no room for more.",
            NotImplementedException => "There is still a ToDo here.",
            IndexOutOfRangeException => "An array was asked for a position that it does not have.",
            NullReferenceException => "Something was used that holds no value yet: it is null.",
            OutOfMemoryException => "There is not enough memory for this.",
            FileNotFoundException { FileName: { } file } when Path.IsPathRooted(file) => $"There is no file {file}.",
            _ => Message(error),
        };

    /// <summary>What to try. Null where the message says so itself.</summary>
    public static string? Advice(Exception error) =>
        error switch
        {
            GuardStoppedException =>
                "If it should have ended by itself, look for a loop whose condition never becomes false.",
            TooDeepException => IEndlessRecursion.Advice,
            InsufficientExecutionStackException =>
                "A record that contains itself cannot be printed. Make it a `class`, or print its parts.",
            NotImplementedException => "Replace `ToDo`, and any `throw` before it, with your own code.",
            IndexOutOfRangeException =>
                "Positions run from 0 to Length - 1, so look at where your loops start and stop: `i < n`, not `i <= n`.",
            ArgumentOutOfRangeException { ParamName: "index" or "startIndex" } =>
                "Positions run from 0 to Count - 1. A new list is empty, and grows with `Add`.",
            NullReferenceException or ArgumentNullException =>
                "In an array of arrays, each row needs a `new` of its own. A variable is also empty if its cell stopped before "
                    + "giving it a value: mend that cell and run it again.",
            KeyNotFoundException =>
                "Check the key's spelling and capitals. To count from nothing, write `counts[key] = counts.GetValueOrDefault(key) + 1;`.",
            DivideByZeroException => "Look for a count or a sum that can be 0.",
            OverflowException =>
                "An `int` holds up to about 2 billion, and a length cannot be negative. For larger numbers use `long` or `double`.",
            FormatException =>
                "The text is not in the form that the call reads. A number has a decimal point, as in 0.5, and `Frac(\"1/3\")` reads "
                    + "a fraction.",
            FileNotFoundException or DirectoryNotFoundException =>
                "A path is counted from the notebook's folder. Check its spelling, its capitals and its ending.",
            OutOfMemoryException => "Look for a huge array, or a list that grows in a loop that never ends. "
                + "A list that was filled still holds its memory: call its `Clear()`, or restart the kernel.",
            InvalidCastException =>
                "A cast cannot change what a value is. To turn a number into a double, use `Convert.ToDouble(x)`.",
            InvalidOperationException { Source: "System.Linq" } =>
                "`First`, `Max`, `Min` and `Average` need at least one item. Check that the list is not empty, and that some item "
                    + "passes the test.",
            _ => null,
        };

    /// <summary>An error's own words, without the runtime's "(Parameter 'x')".</summary>
    public static string Message(Exception error)
    {
        var message = WithoutTrace(error.Message);
        if (error is ArgumentException { ParamName: { } name })
        {
            // The runtime is asked how it writes that ending, in whatever language it speaks.
            var ending = new ArgumentException("-", name).Message[1..];
            message = message.Replace(ending, "", StringComparison.Ordinal);
        }

        var isLong = message.Length > LongestMessage && error is not MarkovException;
        return isLong ? $"{message[..LongestMessage]}…" : message;
    }

    /// <summary>Text from which the lines of a stack trace are left out. For a host that has no exception, only its text.</summary>
    public static string WithoutTrace(string text) => WantsTrace ? text : TraceLine().Replace(text, "").TrimEnd();

    // The engine's own wrappers are known by name only.
    private static bool IsWrapper(Exception error) =>
        error is AggregateException or TargetInvocationException or TypeInitializationException
        || error.GetType().Namespace?.StartsWith("Microsoft.DotNet.Interactive", StringComparison.Ordinal) == true;

    // A guard's trace may have a million frames, and the library's errors hide theirs in a notebook.
    private static string Trace(Exception error) =>
        IGuardException.In(error) is null
            ? $"{error}\n{new System.Diagnostics.StackTrace(error, fNeedFileInfo: true)}"
            : error.Message;

    // By its shape: indented by three spaces, and either a method with its brackets or a rule of dashes.
    [GeneratedRegex(
        @"\r?\n(   \S+ [^\s(]+\(.*|\s*--- .* ---\r?$)",
        RegexOptions.Multiline | RegexOptions.NonBacktracking
    )]
    private static partial Regex TraceLine();
}
