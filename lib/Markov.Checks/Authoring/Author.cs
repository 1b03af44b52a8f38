using System.Collections;

namespace Markov.Checks;

/// <summary>
/// The words in which questions are written. A lesson has them in scope after
/// <c>using static Markov.Checks.Author;</c>.
/// </summary>
public static partial class Author
{
    /// <summary>
    /// Gives questions to <c>Check</c>, <c>Hint</c>, <c>Solution</c> and <c>Progress</c>. Their answers, mistakes and
    /// solutions are computed now, so a variable that changes later cannot change them.
    /// </summary>
    /// <param name="name">What <c>Progress</c> is given. Several calls may add to one lesson.</param>
    /// <param name="questions">Each takes the place of any earlier question with its id.</param>
    /// <exception cref="MarkovException">A question cannot be used. Then none is added.</exception>
    public static void Lesson(string name, params IEnumerable<Question> questions) =>
        LessonShelf.Shared.Add(name, questions);

    /// <summary>A question. The type of its answer decides what a student may give.</summary>
    /// <param name="id">What the notebook passes to <c>Check</c>, such as "umbrellas/wet".</param>
    /// <param name="title">A few words for the verdict and the progress table.</param>
    /// <param name="answer">Computes the right answer: <c>() => chain.Stationary()</c>.</param>
    public static Question Ask(string id, string title, Func<object?> answer) =>
        Begin(id, title, answer).WithSnapshot(answer);

    /// <summary>An answer whose members may come in any order: names, numbers, or other such sets.</summary>
    public static IEnumerable AnyOrder(IEnumerable members) =>
        new Unordered(members is string name ? new[] { name } : members);

    /// <inheritdoc cref="AnyOrder(IEnumerable)"/>
    public static IEnumerable AnyOrder(object first, object second, params object[] more) =>
        new Unordered((object[])[first, second, .. more]);

    private static Question Begin(string id, string title, Func<object?> answer)
    {
        LessonShelf.Shared.NoteWritten(id);
        return new(id, title, answer);
    }
}
