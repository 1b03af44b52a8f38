namespace Markov.Checks;

/// <summary>Writes an answer back to the student who gave it.</summary>
internal static class Echo
{
    /// <summary>A tuple keeps its names, since they and not its order may have decided the verdict.</summary>
    public static string Of(Response response)
    {
        if (response.Bare is not Response.Items { Names: { } names } tuple)
        {
            return response.ToString();
        }

        string Member(Response value, int place) =>
            names.ElementAtOrDefault(place) is { } name ? $"{name}: {Of(value)}" : Of(value);

        return $"({string.Join(", ", tuple.Values.Select(Member))})";
    }
}
