namespace Markov.Checks;

public sealed partial class Question
{
    /// <summary>A wrong function to recognise, in a programming task.</summary>
    /// <param name="function">It has the parameters of the model function.</param>
    /// <param name="message">What the student is told.</param>
    /// <param name="pitfall">The number of the course's pitfall behind it. Students do not see this.</param>
    public Question WrongFunction(Delegate function, Phrase message, int? pitfall = null) =>
        Mistake(() => function, message, pitfall);

    /// <summary>Takes down a student's value or function as plain data.</summary>
    internal Response Take(object? answer, TimeSpan limit) =>
        answer switch
        {
            Delegate function when Options.Inputs is { } inputs => FunctionTrial.Run(function, inputs(), limit),

            // Reading a lazy sequence runs the student's code.
            System.Collections.IEnumerable and not (string or Array or Result) => FunctionTrial.Within(limit, () =>
                answer
            ),
            _ => ResponseReader.Read(answer),
        };
}
