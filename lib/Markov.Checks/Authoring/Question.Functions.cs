namespace Markov.Checks;

public sealed partial class Question
{
    /// <summary>A wrong function to recognise, in a programming task.</summary>
    /// <param name="function">It has the parameters of the model function.</param>
    /// <param name="message">What the student is told.</param>
    /// <param name="pitfall">The number of the course's pitfall behind it. Students do not see this.</param>
    public Question WrongFunction(Delegate function, Phrase message, int? pitfall = null) =>
        Mistake(() => function, message, pitfall);

    /// <summary>Adds inputs to a programming task, which are drawn with fixed seeds.</summary>
    /// <param name="input">Draws one input that the question allows: a value, or a tuple for several parameters.</param>
    /// <param name="where">Keeps only some, such as those on which rounding cannot change the result.</param>
    /// <param name="count">How many different inputs to look for, from 1 to 500.</param>
    /// <exception cref="MarkovException">The question is not a programming task.</exception>
    public Question GeneratedInputs<T>(
        Func<InputDraw, T> input,
        Func<T, bool>? where = null,
        int count = InputGenerator.UsualCount
    ) =>
        Options.Inputs is null
            ? throw new MarkovException(
                $"{Wording.Quote(Id)} takes no inputs. Begin a programming task with AskFunction."
            )
            : With(Options.WithGenerator(InputGenerator.Of(input, where, count)));

    /// <summary>Takes down a student's value or function as plain data.</summary>
    internal Response Take(object? answer, TimeSpan limit) =>
        answer switch
        {
            Delegate function when Options.Inputs is not null => FunctionTrial.Run(
                function,
                Options.AllInputs(),
                limit
            ),

            // Reading a lazy sequence runs the student's code.
            System.Collections.IEnumerable and not (string or Array or Result) => FunctionTrial.Within(limit, () =>
                answer
            ),
            _ => ResponseReader.Read(answer),
        };
}
