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

    /// <summary>A programming task: the student's function must agree with the model on every input.</summary>
    /// <param name="id">What the notebook passes to <c>Check</c>.</param>
    /// <param name="title">A few words for the verdict and the progress table.</param>
    /// <param name="model">A right function. The names of its parameters appear in messages.</param>
    /// <param name="inputs">
    /// Lists the inputs, the same ones each time: values, or tuples for several parameters.
    /// </param>
    public static Question AskFunction<T, TResult>(string id, string title, Func<T, TResult> model, Func<T[]> inputs) =>
        AskFunction(id, title, model, inputs, input => [input!]);

    /// <inheritdoc cref="AskFunction{T, TResult}(string, string, Func{T, TResult}, Func{T[]})"/>
    public static Question AskFunction<T1, T2, TResult>(
        string id,
        string title,
        Func<T1, T2, TResult> model,
        Func<(T1, T2)[]> inputs
    ) => AskFunction(id, title, model, inputs, input => [input.Item1!, input.Item2!]);

    /// <inheritdoc cref="AskFunction{T, TResult}(string, string, Func{T, TResult}, Func{T[]})"/>
    public static Question AskFunction<T1, T2, T3, TResult>(
        string id,
        string title,
        Func<T1, T2, T3, TResult> model,
        Func<(T1, T2, T3)[]> inputs
    ) => AskFunction(id, title, model, inputs, input => [input.Item1!, input.Item2!, input.Item3!]);

    /// <inheritdoc cref="AskFunction{T, TResult}(string, string, Func{T, TResult}, Func{T[]})"/>
    public static Question AskFunction<T1, T2, T3, T4, TResult>(
        string id,
        string title,
        Func<T1, T2, T3, T4, TResult> model,
        Func<(T1, T2, T3, T4)[]> inputs
    ) => AskFunction(id, title, model, inputs, input => [input.Item1!, input.Item2!, input.Item3!, input.Item4!]);

    /// <summary>An answer whose members may come in any order: names, numbers, or other such sets.</summary>
    public static IEnumerable AnyOrder(IEnumerable members) =>
        new Unordered(members is string name ? new[] { name } : members);

    /// <inheritdoc cref="AnyOrder(IEnumerable)"/>
    public static IEnumerable AnyOrder(object first, object second, params object[] more) =>
        new Unordered((object[])[first, second, .. more]);

    private static Question AskFunction<T>(
        string id,
        string title,
        Delegate model,
        Func<T[]> inputs,
        Func<T, object[]> argumentsOf
    ) =>
        Begin(id, title, () => model)
            .With(new QuestionOptions { Inputs = () => inputs().Select(argumentsOf) })
            .WithSnapshot(model);

    private static Question Begin(string id, string title, Func<object?> answer)
    {
        LessonShelf.Shared.NoteWritten(id);
        return new(id, title, answer);
    }
}
