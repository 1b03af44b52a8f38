using System.Runtime.CompilerServices;

namespace Markov.Exercises;

/// <summary>
/// Checks, hints and solutions. Notebooks have these in scope; a program adds
/// <c>using static Markov.Exercises.Course;</c>.
/// </summary>
public static partial class Course
{
    internal static CourseTutor Tutor { get; } =
        new(QuestionSet.All, LessonShelf.Shared, FunctionTrial.DefaultLimit, ProgressJournal.Shared);

    /// <summary>
    /// Stands where your answer will go: <c>var answer = ToDo;</c>, or <c>throw ToDo;</c> as the body of a function.
    /// </summary>
    public static NotImplementedException ToDo => new("This part is still to do. Put your own code in place of ToDo.");

    /// <summary>
    /// Says whether an answer is right and, if it is not, why. A decimal needs three significant digits.
    /// </summary>
    /// <param name="id">The question's id.</param>
    /// <param name="answer">
    /// A number, text, a list, a matrix, a result from the library: whatever form comes naturally.
    /// </param>
    public static Verdict Check(string id, object? answer) => AnswerSource.HandIn(id, () => Tutor.Check(id, answer));

    /// <summary>Checks a list written in place: <c>Check(id, [0.3, 0.7])</c>.</summary>
    /// <param name="id">The question's id.</param>
    /// <param name="answer">The members of the list.</param>
    public static Verdict Check(string id, object?[] answer) => Check(id, (object?)answer);

    /// <summary>Checks a tuple, whose names count: <c>Check(id, (rain: 0.25, sun: 0.75))</c>.</summary>
    /// <param name="id">The question's id.</param>
    /// <param name="answer">The tuple. Outside a notebook, its names are seen only if it is written in place.</param>
    /// <param name="source">The compiler fills this in.</param>
    public static Verdict Check(
        string id,
        ITuple? answer,
        [CallerArgumentExpression(nameof(answer))] string source = ""
    ) => AnswerSource.HandIn(id, () => Tutor.Check(id, answer), source);

    /// <summary>Tries a function on several inputs, allowing five seconds for each.</summary>
    /// <param name="id">The question's id.</param>
    /// <param name="answer">
    /// The function's name, with no parentheses after it, or a lambda whose parameters have types.
    /// </param>
    public static Verdict Check(string id, Delegate answer) => Check(id, (object?)answer);

    /// <summary>One more hint each time it is called.</summary>
    /// <param name="id">The question's id.</param>
    public static Feedback Hint(string id) => Tutor.Hint(id);

    /// <summary>The worked solution, with code that gives the answer.</summary>
    /// <param name="id">The question's id.</param>
    public static Feedback Solution(string id) => Tutor.Solution(id);
}
