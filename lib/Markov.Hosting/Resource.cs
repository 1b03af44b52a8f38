using System.Text;

namespace Markov.Hosting;

/// <summary>The files embedded in this library, by file name without the folder.</summary>
internal static class Resource
{
    public static string Text(string name) => EmbeddedText.Read(typeof(Resource), name);

    public static byte[] Bytes(string name) => Encoding.UTF8.GetBytes(Text(name));
}
