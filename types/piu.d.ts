// What the kit uses of Piu that the SDK's npm typings lack or get wrong.
/// <reference types="@moddable/typings/commodetto/Bitmap" />
/// <reference types="@moddable/typings/qrcode" />

declare module "piu/MC" {
  interface TextureConstructor {
    new (dictionary: null, alpha: import("commodetto/Bitmap").default): Texture;
  }

  interface ContainerConstructor {
    (data: null, dictionary: ContainerDictionary): Container;
  }

  interface PortConstructor {
    (data: null, dictionary: ContentDictionary): Port;
  }

  interface Port {
    drawString(string: string, style: Style, color: Color, x: number, y: number): void;
  }

  interface ApplicationDictionary {
    regionLength?: number;
  }

  interface Application {
    rotation: number;
    purge(): void;
  }
}
