namespace Markov.Checks;

/// <summary>
/// Reads an answer for a checker. The author's answer is only an example, so a chain may have other states than it has,
/// and an array another length.
/// </summary>
internal static class OpenAnswer
{
    private const int MostEntries = 200;

    /// <summary>Whether the example's size and names say nothing about an answer of this type.</summary>
    public static bool IsFree(Type type, Shape example) =>
        TypedChain.IsChain(type) || (type.IsSZArray && example is VectorShape { Labels: null });

    /// <exception cref="ShapeException">The response has another form.</exception>
    public static (Shape Shape, Response Standard) Read(Type type, Shape example, Response response)
    {
        if (TypedChain.IsChain(type))
        {
            return TypedChain.ReadAny(response, TypedChain.IsDiscrete(type));
        }

        return IsFree(type, example) ? ReadList((VectorShape)example, response) : (example, example.Read(response));
    }

    private static (Shape, Response) ReadList(VectorShape example, Response response)
    {
        var lengths = response is Response.Items list ? [list.Values.Count] : Enumerable.Range(1, MostEntries);
        foreach (var shape in lengths.Prepend(example.Count).Select(count => example with { Count = count }))
        {
            if (TypedValue.TryRead(shape, response) is { } standard)
            {
                return (shape, standard);
            }
        }

        throw new ShapeException(
            (response as Response.Unusable)?.Reason
                ?? $"This question asks for a list, each member of which is {example.Entry.Wanted}."
        );
    }
}
