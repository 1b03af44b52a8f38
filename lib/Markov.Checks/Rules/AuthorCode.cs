namespace Markov.Checks;

/// <summary>An author's checker or rule failed, which says nothing about the student's answer.</summary>
internal sealed class AuthorCodeException(string message) : MarkovException(message)
{
    /// <summary>Whether it ran out of time, so that trying it again would be costly.</summary>
    public bool HasHung { get; init; }
}

/// <summary>Runs an author's code on a student's answer, which its author may not have foreseen.</summary>
internal static class AuthorCode
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    /// <param name="subject">Begins the sentence about a failure, as in "The checker".</param>
    /// <param name="code">The author's code.</param>
    /// <exception cref="AuthorCodeException">The code threw, or did not end.</exception>
    public static T? Run<T>(string subject, Func<T> code)
    {
        T? result = default;
        string? failure = null;

        bool Attempt()
        {
            try
            {
                result = code();
            }
            catch (Exception error) when (error is not (OperationCanceledException or ThreadAbortException))
            {
                failure = error is MarkovException ? error.Message : $"{error.GetType().Name}: {error.Message}";
            }

            return true;
        }

        if (FunctionTrial.Within(Patience, () => Attempt()) is not Response.Flag)
        {
            throw new AuthorCodeException($"{subject} did not end in {Decimals.Text(Patience.TotalSeconds)} s.")
            {
                HasHung = true,
            };
        }

        return failure is null ? result : throw new AuthorCodeException($"{subject} stopped with an error. {failure}");
    }
}
