namespace Markov.Checks;

public static partial class Author
{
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
}
