namespace Markov.Problems;

/// <summary>What the source of an answer says that its value does not.</summary>
internal static class AnswerSource
{
    /// <summary>The response that is being handed in under an id, with its tuples' names and its lost fractions.</summary>
    public static Response Annotate(string id, Response response) => response;
}
