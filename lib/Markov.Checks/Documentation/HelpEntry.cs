namespace Markov.Checks;

/// <summary>What there is to say of one form of a call, or of a property, a variable or a type.</summary>
/// <param name="Signature">As a beginner should see it.</param>
/// <param name="Comment">Its doc comment.</param>
/// <param name="Parameters">The names of the parameters that the signature shows.</param>
internal sealed record HelpEntry(string Signature, DocComment Comment, IReadOnlyList<string> Parameters)
{
    /// <summary>What follows the summary: each parameter that is explained, the result, and when it is refused.</summary>
    public IEnumerable<(string Name, string Meaning)> Details()
    {
        (string Name, string Meaning)[] all =
        [
            .. Parameters.Select(name => ($"`{name}`", Comment.Parameter(name))),
            ("Gives", Comment.Returns),
            ("Refused when", Comment.Refusals),
        ];
        return all.Where(detail => detail.Meaning.Length > 0);
    }
}
