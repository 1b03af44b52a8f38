using System.Text;

namespace Markov.Problems;

/// <summary>
/// Where the calls of <see cref="Homework"/> go: to a student's screen, to the grader, or into an answer key.
/// </summary>
internal abstract class Desk(string assignment, string? student)
{
    /// <summary>The version of the syntax of masters and handouts.</summary>
    public const int Format = 1;

    public const int PoolSize = 100;

    /// <summary>For a process that runs one notebook.</summary>
    public static Desk? Shared { get; set; }

    /// <summary>For a process that runs a master for many students.</summary>
    public static AsyncLocal<Desk?> Scoped { get; } = new();

    public static Desk Current =>
        Scoped.Value
        ?? Shared
        ?? throw new MarkovException(
            "The assignment has not been opened. Run the cells at the top of the notebook first, or choose Run All."
        );

    protected static Report Nothing => new([]);

    protected string Assignment => assignment;

    protected string? StudentId { get; set; } = student;

    protected string KnownStudent =>
        StudentId
        ?? throw new MarkovException(
            "Your numbers depend on your student id. "
                + "Type it into Student(\"\") near the top of the notebook, run that cell, then run this one again."
        );

    /// <summary>
    /// The form in which ids are compared: capitals, spaces at the ends and invisible characters do not count.
    /// </summary>
    public static string Normalize(string? id) =>
        string.Concat((id ?? "").Where(letter => letter is not ((>= '\u200B' and <= '\u200F') or '\uFEFF')))
            .Trim()
            .ToLowerInvariant();

    public static int PoolIndex(string assignment, string student) =>
        new SeededRandom(Hash(assignment, student)).Next(PoolSize);

    /// <summary>Whether a function's body still has <c>throw ToDo</c>, found without calling it.</summary>
    public static bool IsPlaceholder(Delegate function)
    {
        const byte Call = 0x28,
            Throw = 0x7A,
            MemberReference = 0x0A;
        var code = function.Method.DeclaringType is null
            ? []
            : function.Method.GetMethodBody()?.GetILAsByteArray() ?? [];
        return code.AsSpan().TrimStart((byte)0) is [Call, _, _, _, MemberReference, Throw, ..] start
            && function.Method.Module.ResolveMethod(BitConverter.ToInt32(start[1..5]))?.Name == "get_ToDo";
    }

    public long Seed(string name, bool pooled) =>
        Hash(
            assignment,
            pooled ? "pool" : "student",
            pooled ? Wording.Whole(PoolIndex(assignment, KnownStudent)) : KnownStudent,
            name
        );

    public virtual Result SignIn(string id) => Nothing;

    public virtual Problem Pose(string id, Topic topic) => topic.Pose(Seed($"bank {id}", pooled: false));

    public virtual Rubric RubricOf(string id) => new();

    public virtual Result Summary() => Nothing;

    public abstract string PathOf(string dataFile);

    public abstract Result Take(string id, object? answer);

    // FNV-1a. Students' numbers depend on it, so it can never change.
    private static long Hash(params string[] parts) =>
        unchecked(
            (long)
                Encoding
                    .UTF8.GetBytes(string.Join('\n', parts))
                    .Aggregate(0xCBF29CE484222325, (hash, next) => (hash ^ next) * 0x100000001B3)
        );
}
