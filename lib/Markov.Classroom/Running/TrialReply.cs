namespace Markov.Classroom;

/// <summary>What a worker says of a function after it has seen the hidden inputs.</summary>
internal static class TrialReply
{
    /// <summary>
    /// Feedback quotes a division, so its text must be one that the worker gave before it knew any input.
    /// </summary>
    /// <param name="reply">The results of the trials, in JSON.</param>
    /// <param name="announced">A response with the divisions in the function's source, if it has any.</param>
    public static string Screen(string reply, string? announced)
    {
        if (TryRead(reply) is not Response.Divided divided)
        {
            return reply;
        }

        var known = (TryRead(announced) as Response.Divided)?.Divisions ?? [];
        WholeDivision[] lost = [.. known.Where(one => divided.Divisions.Any(claimed => claimed.Code == one.Code))];
        return ResponseJson.Write(lost.Length == 0 ? divided.Value : divided with { Divisions = lost });
    }

    // The marker reports a reply that cannot be read.
    private static Response? TryRead(string? json)
    {
        try
        {
            return json is null ? null : ResponseJson.Read(json);
        }
        catch (MarkovException)
        {
            return null;
        }
    }
}
