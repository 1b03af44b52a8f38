namespace Markov.Kernel;

/// <summary>Standard error, which a client copies to its own log.</summary>
internal static class Log
{
    public static void Write(string text)
    {
        try
        {
            Console.Error.WriteLine($"{KernelSpec.DisplayName}: {text}");
        }
        catch (IOException)
        {
            // The client has closed its end.
        }
    }
}
