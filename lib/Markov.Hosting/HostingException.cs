namespace Markov.Hosting;

/// <summary>
/// Bad input or a broken set-up. The message is for the user: it says where, what, and what to do next.
/// </summary>
internal sealed class HostingException(string message, Exception? cause = null) : Exception(message, cause);
